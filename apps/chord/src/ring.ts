/** Identifiers and keys are whole numbers on a circle of this many bits. */
export const BITS = 32;

/** How far it is from one identifier to another, clockwise. */
export const distance = (from: number, to: number): number => (to - from) >>> 0;

/** True if `id` is after `from`, and not after `to`. From an identifier to itself is the whole circle. */
export const isBetween = (from: number, id: number, to: number): boolean =>
  distance(from + 1, id) <= distance(from + 1, to);

/** The true membership, which no node may look at. It builds the first ring, and judges the answers. */
export class Ring<Member extends { readonly id: number }> {
  constructor(readonly members: Member[]) {
    members.sort((a, b) => a.id - b.id);
  }

  /** A key belongs to the first member at or after it. With `offset`, gives one of that member's neighbours. */
  owner(key: number, offset = 0): Member {
    const { members } = this;
    return members[(this.rank(key >>> 0) + offset + members.length) % members.length];
  }

  add(member: Member): void {
    this.members.splice(this.rank(member.id), 0, member);
  }

  remove(member: Member): void {
    this.members.splice(this.rank(member.id), 1);
  }

  private rank(key: number): number {
    let [low, high] = [0, this.members.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.members[middle].id < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
