import { PlatformError, UndeclaredError, type Problem } from '../errors.js';
import { LIMITS } from '../limits.js';
import type { Place } from '../platform.js';

/** Gathers independent mistakes, and leaves out those that only follow from an earlier one. */
export class ProblemList {
  private readonly problems: Problem[] = [];
  /** What the names of failed declarations start with. */
  private readonly failedPrefixes: string[] = [];
  private readonly failedNames = new Set<string>();
  /** Set once reading must end. It goes through every `record` on its way up. */
  private final?: PlatformError;

  get isEmpty(): boolean {
    return this.problems.length === 0;
  }

  add(message: string, place?: Place): void {
    const isSame = (it: Problem): boolean =>
      it.message === message && it.place?.file === place?.file && it.place?.line === place?.line;
    if (this.problems.some(isSame)) return;
    if (this.problems.length === LIMITS.problems) this.stop('there are more mistakes: mend these first');
    this.problems.push(place ? { message, place } : { message });
  }

  /** Takes the problems of a `PlatformError`, at `place` unless they have their own. Throws any other error again. */
  record(error: unknown, place?: Place): void {
    if (!(error instanceof PlatformError) || error === this.final) throw error;
    if (error instanceof UndeclaredError && this.isExcused(error.missing)) return;
    for (const problem of error.problems) this.add(problem.message, problem.place ?? place);
  }

  /** Says nothing more about a name whose declaration failed. */
  excuse(name: string): void {
    this.failedNames.add(name);
  }

  excusePrefix(prefix: string): void {
    this.failedPrefixes.push(prefix);
  }

  private isExcused(name: string): boolean {
    const names = [name, name.replace(/_(UP|DOWN)$/, '')];
    return names.some((it) => this.failedNames.has(it)) || this.failedPrefixes.some((it) => name.startsWith(it));
  }

  /** Ends the reading with one last problem. */
  stop(message: string, place?: Place): never {
    throw (this.final = new PlatformError([...this.inOrder(), place ? { message, place } : { message }]));
  }

  throwIfAny(): void {
    if (!this.isEmpty) throw new PlatformError(this.inOrder());
  }

  private inOrder(): Problem[] {
    const files = this.problems.map(({ place }) => place?.file);
    const rank = ({ place }: Problem): number => files.indexOf(place?.file);
    return this.problems.toSorted((a, b) => rank(a) - rank(b) || (a.place?.line ?? 0) - (b.place?.line ?? 0));
  }
}
