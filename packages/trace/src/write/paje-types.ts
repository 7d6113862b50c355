import { getOrAdd } from '../get-or-add.js';
import { nameField } from '../paje-names.js';
import type { State, Variable } from '../sink.js';
import { REMARKS } from '../vocabulary.js';
import { Phrase, type ByteWriter } from './byte-writer.js';

/** The fields that stand before and after the container in a push or a pop. */
interface StateFields {
  readonly type: Phrase;
  readonly value: Phrase;
}

export class ContainerType {
  readonly children = new Map<string, ContainerType>();
  /** The aliases of its variable, state, event and link types. */
  readonly aliases = new Map<string, number>();
  readonly states = new Map<State, StateFields>();
  /** For messages from this type, by the type at their other end. */
  readonly messages = new Map<ContainerType, Phrase>();

  constructor(
    readonly alias: number,
    readonly name: string,
  ) {}
}

/** Defines each type and value of a Paje file just before its first use. */
export class PajeTypes {
  readonly root = new ContainerType(0, '0');
  private readonly all: ContainerType[] = [];
  private readonly categories = new Set<string>();
  private count = 0;

  constructor(private readonly out: ByteWriter) {}

  container(parent: ContainerType, name: string): ContainerType {
    return getOrAdd(parent.children, name, () => {
      const type = new ContainerType(this.define(0, `${parent.alias} ${name}`), name);
      this.all.push(type);
      return type;
    });
  }

  variable(owner: ContainerType, { name, color, category, isCustom }: Variable): number {
    if (category !== undefined && !this.categories.has(category)) {
      // Readers know a category from a variable that happens to start with "p" by its twin on links.
      this.categories.add(category);
      for (const type of this.all) {
        const prefix = type.name === 'HOST' ? 'p' : type.name === 'LINK' || type.name === 'DISK' ? 'b' : undefined;
        if (prefix) this.variable(type, { name: prefix + category, color, category });
      }
    }
    const key = `${isCustom ? 'custom' : category === undefined ? 'variable' : 'category'} ${name}`;
    return getOrAdd(owner.aliases, key, () => {
      if (isCustom) this.out.text(`${REMARKS.custom}\n`);
      return this.define(1, `${owner.alias} ${nameField(name)} "${color}"`);
    });
  }

  /** The event is 2 for a state, and 3 for a mark. */
  value(owner: ContainerType, state: State, event: 2 | 3): StateFields {
    return getOrAdd(owner.states, state, () => {
      const define = (): number => this.define(event, `${owner.alias} ${nameField(state.type)}`);
      const type = getOrAdd(owner.aliases, `${event} ${state.type}`, define);
      const value = this.define(5, `${type} ${nameField(state.name)} "${state.color}"`);
      return { type: new Phrase(` ${type} `), value: new Phrase(` ${value}`) };
    });
  }

  link(owner: ContainerType, start: ContainerType, end: ContainerType, name: string): number {
    const fields = `${owner.alias} ${start.alias} ${end.alias} ${name}`;
    return getOrAdd(owner.aliases, `link ${fields}`, () => this.define(4, fields));
  }

  private define(event: number, fields: string): number {
    this.out.text(`${event} ${++this.count} ${fields}\n`);
    return this.count;
  }
}
