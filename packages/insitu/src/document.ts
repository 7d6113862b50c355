import { didYouMean, InputError, lineInJson, parseJson } from '@sim/platform';

/** The keys and indices that lead to a value. */
export type Path = readonly PropertyKey[];

/** Values that replace those of a file, by dotted path: `{ 'applications.analysis.ranks': 8 }`. `null` removes one. */
export type Overrides = Readonly<Record<string, unknown>>;

type Container = Record<string, unknown>;

const isContainer = (value: unknown): value is Container => typeof value === 'object' && value !== null;

function formatPath(path: Path): string {
  const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return steps.join('').replace(/^\./, '') || 'the workflow';
}

/** A JSON text with its overrides applied. It tells where a value came from. */
export class Document {
  readonly value: unknown;
  /** The path of each override, by its key. */
  private readonly overridden = new Map<string, readonly string[]>();

  constructor(
    private readonly text: string,
    private readonly file: string,
    overrides: Overrides,
  ) {
    this.value = parseJson(text, file);
    for (const [key, value] of Object.entries(overrides)) this.override(key, value);
  }

  /** `FILE:LINE: PATH complaint`, with the parameter in place of the line if the value came from one. */
  describe(path: Path, complaint: string): string {
    const leadsTo = (steps: readonly string[]): boolean =>
      steps.every((step, i) => i >= path.length || step === String(path[i]));
    const key = [...this.overridden].findLast(([, steps]) => leadsTo(steps) && steps.length <= path.length + 1)?.[0];
    const origin =
      key === undefined ? `${this.file}:${lineInJson(this.text, path)}` : `${this.file}, with parameter ${key}`;
    return `${origin}: ${formatPath(path)} ${complaint}`;
  }

  refuse(path: Path, complaint: string): never {
    throw new InputError(this.describe(path, complaint));
  }

  /** Refuses a name that is not among those declared. */
  checkName(path: Path, name: string, kind: string, known: readonly string[]): void {
    if (known.includes(name)) return;
    const others = known.length > 0 ? ` There are: ${known.slice(0, 10).join(', ')}.` : ' There is none.';
    this.refuse(path, `is ${JSON.stringify(name)}, which is no ${kind}.${didYouMean(name, known) || others}`);
  }

  private override(key: string, value: unknown): void {
    const steps = key
      .normalize()
      .replace(/\[(\d+)\]/g, '.$1')
      .split('.');
    let holder = this.value;
    for (const [depth, step] of steps.entries()) {
      const place = steps.slice(0, depth).join('.') || 'the workflow';
      const refuse = (reason: string): never => {
        throw new InputError(`Parameter ${key} does not fit ${this.file}: ${place} ${reason}`);
      };
      if (!isContainer(holder)) return refuse(`is ${JSON.stringify(holder)}, which has no parts.`);
      const isLast = depth === steps.length - 1;
      if (!Object.hasOwn(holder, step)) {
        if (Array.isArray(holder)) refuse(`is a list of ${holder.length}, numbered from 0: it has no ${step}.`);
        // A misspelt section or name would otherwise make a new one, and be reported as all that it lacks.
        if ((depth < 2 && !isLast) || step in holder) {
          const keys = Object.keys(holder).filter((known) => !known.startsWith('$'));
          refuse(`has no "${step}".${didYouMean(step, keys) || ` It has ${keys.join(', ') || 'nothing'}.`}`);
        }
        if (value === null && !isLast) return;
        holder[step] = {};
      }
      if (!isLast) holder = holder[step];
      else if (value !== null) holder[step] = structuredClone(value);
      else if (Array.isArray(holder)) holder.splice(Number(step), 1);
      else Reflect.deleteProperty(holder, step);
    }
    this.overridden.set(key, steps);
  }
}
