import { setFlagsFromString } from 'node:v8';

const FLAG = '--max-inlined-bytecode-size-cumulative';
/** How many bytes of other functions V8 may copy into one that it compiles. */
const [USUAL_BUDGET, BUDGET] = [920, 600];

/**
 * Has V8 inline less, until the returned function is called. A run of a second then takes up to a tenth less, and a long one no
 * more. It must come after the modules have loaded, since V8 refuses a code cache that was made under other flags.
 */
export function tuneCompiler(): () => void {
  const isUsersChoice = process.execArgv.some((flag) => flag.replaceAll('_', '-').startsWith(FLAG));
  // It was measured on the V8 of Node 20. Later ones have another compiler for the warm-up.
  if (isUsersChoice || !process.versions.v8.startsWith('11.')) return () => {};
  setFlagsFromString(`${FLAG}=${BUDGET}`);
  return () => setFlagsFromString(`${FLAG}=${USUAL_BUDGET}`);
}
