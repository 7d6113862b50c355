/** Calls `make` once for each list of arguments. */
export function cached<Args extends unknown[], Value>(make: (...args: Args) => Value): (...args: Args) => Value {
  const values = new Map<string, Value>();
  return (...args) => {
    const key = JSON.stringify(args);
    if (!values.has(key)) values.set(key, make(...args));
    return values.get(key) as Value;
  };
}
