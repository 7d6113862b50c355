/** Something that can stand in one line at a time. The first of a line has the last as `ahead`. */
export interface InLine<T> {
  ahead: T | undefined;
  behind: T | undefined;
}

/** Adds a member at the end of the line that starts with `first`, and gives the line's first. */
export function withMember<T extends InLine<T>>(first: T | undefined, member: T): T {
  if (!first) return (member.ahead = member);
  const last = first.ahead as T;
  member.ahead = last;
  last.behind = first.ahead = member;
  return first;
}

/** Takes a member out of the line that starts with `first`, in constant time, and gives the line's first. */
export function withoutMember<T extends InLine<T>>(first: T, member: T): T | undefined {
  const { ahead, behind } = member;
  member.ahead = member.behind = undefined;
  if (member !== first) (ahead as T).behind = behind;
  if (behind) behind.ahead = ahead;
  else if (member !== first) first.ahead = ahead;
  return member === first ? behind : first;
}

export function membersFrom<T extends InLine<T>>(first: T | undefined): T[] {
  const members = [];
  for (let member = first; member; member = member.behind) members.push(member);
  return members;
}

/** A first-come, first-served line. The members hold the links. */
export class Line<T extends InLine<T>> {
  first: T | undefined = undefined;
  size = 0;

  push(member: T): void {
    this.first = withMember(this.first, member);
    this.size++;
  }

  /** Does nothing if the member is in no line. */
  remove(member: T): void {
    if (!member.ahead) return;
    this.first = withoutMember(this.first as T, member);
    this.size--;
  }

  shift(): T | undefined {
    const { first } = this;
    if (first) this.remove(first);
    return first;
  }

  toArray(): T[] {
    return membersFrom(this.first);
  }
}
