/** Gives each name a small number, the same in every execution of a search. */
export class Names {
  private readonly numbers = new Map<string, number>();

  constructor(reserved: readonly string[]) {
    for (const name of reserved) this.numberOf(name);
  }

  numberOf(name: string): number {
    let number = this.numbers.get(name);
    if (number === undefined) this.numbers.set(name, (number = this.numbers.size));
    return number;
  }
}

/** The object that stands for the next pid, which each creation of an actor takes. */
export const PIDS = 0;
