import type { LinkSpec } from '../platform.js';
import type { Mutable } from './points.js';
import type { Run } from './runs.js';

/** What the links of one run have in common. */
export type LinkFigures = Omit<LinkSpec, 'id' | 'name'>;

/** Links that differ only by name: a single one, or one kind of link of a cluster. */
export class LinkRun implements Run {
  /** The links that have an object of their own, by id. */
  own?: Map<number, Mutable<LinkSpec>>;
  /** In the `_UP` halves of split-duplex links, the run of their `_DOWN` halves. */
  down?: LinkRun;

  constructor(
    readonly first: number,
    readonly count: number,
    readonly figures: LinkFigures,
    readonly nameOf: (index: number) => string,
  ) {}

  spec(id: number): LinkSpec {
    return this.own?.get(id) ?? { id, name: this.nameOf(id - this.first), ...this.figures };
  }

  /** Gives a link an object of its own, which may then differ from the others. */
  edit(id: number): Mutable<LinkSpec> {
    const link = this.spec(id);
    (this.own ??= new Map()).set(id, link);
    return link;
  }

  specs(): LinkSpec[] {
    return Array.from({ length: this.count }, (_, index) => this.spec(this.first + index));
  }
}
