/** Something that can stand in one {@link Line} at a time. */
export interface InLine<T> {
  ahead: T | undefined;
  behind: T | undefined;
}

/** A first-come, first-served line that any member can leave in constant time. The members hold the links. */
export class Line<T extends InLine<T>> {
  first: T | undefined = undefined;
  size = 0;
  private last: T | undefined = undefined;

  push(member: T): void {
    member.ahead = this.last;
    if (this.last) this.last.behind = member;
    else this.first = member;
    this.last = member;
    this.size++;
  }

  /** Does nothing if the member is in no line. */
  remove(member: T): void {
    const { ahead, behind } = member;
    if (ahead) ahead.behind = behind;
    else if (this.first === member) this.first = behind;
    else return;
    if (behind) behind.ahead = ahead;
    else this.last = ahead;
    member.ahead = member.behind = undefined;
    this.size--;
  }

  shift(): T | undefined {
    const { first } = this;
    if (first) this.remove(first);
    return first;
  }

  toArray(): T[] {
    const members = [];
    for (let member = this.first; member; member = member.behind) members.push(member);
    return members;
  }
}
