// What each collective does to the data. No date depends on this file.
import type { Membership } from '../communicators/membership.js';
import { datatypes, type Datatype } from '../data/datatypes.js';
import { copyOf, countOf, isTypedArray, typeOf, type SizeOptions, type TypedArray } from '../data/payload.js';
import { reduceTwo, type Reduction } from '../data/reductions.js';
import { shown } from '../errors.js';
import { total, type CollectiveCall, type CollectiveName } from './call.js';
import type { CollectiveInstance } from './instance.js';
import { LentBlocks } from './lent-blocks.js';
import { checkCounts, type Plan } from './play.js';

/** The options of a collective that has a root. */
export interface RootOptions extends SizeOptions {
  /** The rank that the data comes from or goes to, 0 by default. */
  readonly root?: number;
}

/** The sizes of blocks that differ from rank to rank. Typed arrays and numbers give their own. */
export interface CountsOptions {
  /** The number of elements in each rank's block. */
  readonly counts?: readonly number[];
  /** The type of the elements. By default it is that of the data, or else bytes. */
  readonly type?: Datatype;
}

/** The options of an `alltoall` that fills an array. */
export interface IntoOptions<T extends TypedArray> extends SizeOptions {
  /** The array that receives the blocks, one after the other. It has the size of the data, and may be the same array. */
  readonly into: T;
}

const SIZE_KEYS = { bytes: true, count: true, type: true } as const;
const ROOT_KEYS = { root: true, ...SIZE_KEYS } as const;
const INTO_KEYS = { into: true, ...SIZE_KEYS } as const;
const COUNTS_KEYS = { counts: true, type: true } as const;

const isAbsent = (data: unknown): data is null | undefined => data === null || data === undefined;

function callOf(
  member: Membership,
  name: CollectiveName,
  data: unknown,
  options: RootOptions,
  commutative?: boolean,
): CollectiveCall {
  const type = typeOf(member.caller, data, options);
  return { name, count: countOf(member.caller, data, options, type), type, root: options.root, commutative };
}

/** What a rank has brought. It may be yet to come if its block is empty, since some algorithms then wait for nothing. */
function broughtBy(member: Membership, instance: CollectiveInstance, rank: number, own: unknown): unknown {
  if (instance.hasEntered(rank)) return instance.contributions[rank];
  const { bytes = 0, counts = [] } = instance.sizes ?? {};
  if ((counts[rank] ?? bytes) === 0 || instance.sizes?.elementSize === 0)
    return isTypedArray(own) ? own.slice(0, 0) : own;
  const problem = `the algorithm has ended here before rank ${rank} made the call, so it cannot have brought that rank's data.`;
  throw member.caller.misuse('InvalidArgument', `${problem} Add the messages that are missing.`);
}

function allBrought(member: Membership, instance: CollectiveInstance, own: unknown): unknown[] {
  return instance.contributions.map((_, rank) => broughtBy(member, instance, rank, own));
}

function reduceAll(operation: Reduction, values: readonly unknown[]): unknown {
  if (values.some(isAbsent)) return null;
  return values.slice(1).reduce((sum, value) => reduceTwo(operation, sum, value, true), copyOf(values[0]));
}

function checkReduction({ caller }: Membership, operation: Reduction): boolean | undefined {
  if (typeof operation?.combine === 'function') return operation.commutative;
  const forms = 'Give one such as sum, or { combine: (a, b) => ... }';
  throw caller.misuse('InvalidArgument', `the operation is ${shown(operation)}. ${forms}.`);
}

/** One block for each rank, which is the collective's own: a list's items, or the parts of a typed array. */
function blocksFrom(member: Membership, data: unknown, counts?: readonly number[], copy = copyOf): unknown[] {
  const { caller, size } = member;
  if (Array.isArray(data) && data.length === size) return data.map(copyOf);
  if (!isTypedArray(data)) {
    throw caller.misuse('InvalidSize', `the data is ${shown(data)}. Give a list of ${size} blocks, or a typed array.`);
  }
  if (counts ? total(checkCounts(member, counts)) !== data.length : data.length % size !== 0) {
    const parts = counts ? `"counts" adds up to ${total(counts)}` : `that cannot be cut in ${size} equal blocks`;
    throw caller.misuse('InvalidSize', `the array has ${data.length} elements, and ${parts}.`);
  }
  const whole = copy(data);
  let end = 0;
  return Array.from({ length: size }, (_, rank) => whole.subarray(end, (end += counts?.[rank] ?? data.length / size)));
}

function equalBlocksCall(
  member: Membership,
  name: CollectiveName,
  blocks: unknown[] | undefined,
  options: RootOptions,
): CollectiveCall {
  const call = callOf(member, name, blocks?.[0], options);
  const odd =
    blocks?.findIndex((block) => countOf(member.caller, block, options, call.type as Datatype) !== call.count) ?? -1;
  if (odd < 0) return call;
  throw member.caller.misuse('InvalidSize', `blocks 0 and ${odd} differ in size. Call ${name}v for that.`);
}

function unevenBlocksCall(
  member: Membership,
  name: CollectiveName,
  blocks: unknown[] | undefined,
  options: CountsOptions,
): CollectiveCall {
  const { caller } = member;
  const types = new Set(blocks?.map((block) => typeOf(caller, block, { type: options.type })));
  const type = types.size === 1 ? [...types][0] : (options.type ?? datatypes.byte);
  const own = (block: unknown): number => countOf(caller, block, {}, typeOf(caller, block, {})) ?? 0;
  const countIn = (block: unknown): number =>
    Math.ceil((own(block) * typeOf(caller, block, {}).size) / (type.size || 1));
  return { name, type, counts: options.counts ?? blocks?.map(countIn) };
}

/** The caller's block among those that a rank has brought. */
function blockFrom(
  member: Membership,
  instance: CollectiveInstance,
  rank: number,
  own: unknown[] | undefined,
): unknown {
  const blocks = instance.contributions[rank] as unknown[] | LentBlocks | undefined;
  if (blocks instanceof LentBlocks) return blocks.blockFor(member.rank);
  if (instance.hasEntered(rank)) return blocks?.[member.rank] ?? null;
  const block = own?.[member.rank] ?? null;
  return isTypedArray(block) && block.length === 0 ? block : broughtBy(member, instance, rank, block);
}

export function bcast<T>(member: Membership, data: unknown, given?: RootOptions): Plan<T> {
  const options = member.options(given, ROOT_KEYS);
  const { root = 0 } = options;
  const isRoot = member.rank === root;
  return {
    // Away from the root, the data is a mere placeholder.
    call: callOf(member, 'bcast', isRoot ? data : null, options),
    contribution: isRoot ? copyOf(data) : undefined,
    collect: (instance) => (isRoot ? data : copyOf(broughtBy(member, instance, root, data))) as T,
  };
}

export function reduce<T>(
  member: Membership,
  name: 'reduce' | 'allreduce',
  data: unknown,
  operation: Reduction,
  given?: RootOptions,
): Plan<T> {
  const options = member.options(given, (name === 'reduce' ? ROOT_KEYS : SIZE_KEYS) as typeof ROOT_KEYS);
  return {
    call: callOf(member, name, data, options, checkReduction(member, operation)),
    contribution: copyOf(data),
    collect(instance) {
      if (name === 'reduce' && member.rank !== instance.root) return undefined as T;
      if (isAbsent(data)) return null as T;
      return copyOf((instance.shared ??= reduceAll(operation, allBrought(member, instance, data)))) as T;
    },
  };
}

export function scan<T>(
  member: Membership,
  name: 'scan' | 'exscan',
  data: unknown,
  operation: Reduction,
  given?: SizeOptions,
): Plan<T> {
  return {
    call: callOf(member, name, data, member.options(given, SIZE_KEYS), checkReduction(member, operation)),
    contribution: copyOf(data),
    collect(instance) {
      const last = name === 'scan' ? member.rank : member.rank - 1;
      const prefixes = (instance.shared ??= []) as unknown[];
      for (let rank = prefixes.length; rank <= last; rank++) {
        const [before, value] = [prefixes[rank - 1], instance.contributions[rank]];
        prefixes.push(
          rank === 0 ? value : isAbsent(before) || isAbsent(value) ? null : reduceTwo(operation, before, value),
        );
      }
      return copyOf(prefixes[last]) as T;
    },
  };
}

export function gather<T>(
  member: Membership,
  name: 'gather' | 'gatherv' | 'allgather',
  data: unknown,
  given?: RootOptions,
): Plan<T> {
  const options = member.options(given, (name === 'allgather' ? SIZE_KEYS : ROOT_KEYS) as typeof ROOT_KEYS);
  return {
    call: callOf(member, name, data, options),
    contribution: copyOf(data),
    hasEqualBlocks: name !== 'gatherv',
    collect: (instance) =>
      (name === 'allgather' || member.rank === instance.root
        ? allBrought(member, instance, data).map(copyOf)
        : undefined) as T,
  };
}

export function allgatherv<T>(member: Membership, data: unknown, given: CountsOptions): Plan<T> {
  const { caller, rank } = member;
  const options = member.options(given, COUNTS_KEYS);
  const [counts, type] = [checkCounts(member, options.counts), typeOf(caller, data, options)];
  if (isTypedArray(data) && data.byteLength !== counts[rank] * type.size) {
    throw caller.misuse(
      'InvalidSize',
      `the array has ${data.byteLength} bytes, but "counts" gives this rank ${counts[rank] * type.size}.`,
    );
  }
  return {
    call: { name: 'allgatherv', counts, type },
    contribution: copyOf(data),
    collect: (instance) => allBrought(member, instance, data).map(copyOf) as T,
  };
}

export function scatter<T>(member: Membership, data: unknown, given?: RootOptions): Plan<T> {
  const options = member.options(given, ROOT_KEYS);
  const { root = 0 } = options;
  const blocks = member.rank === root && !isAbsent(data) ? blocksFrom(member, data) : undefined;
  return {
    call: equalBlocksCall(member, 'scatter', blocks, options),
    contribution: blocks,
    hasEqualBlocks: true,
    collect: (instance) => blockFrom(member, instance, root, undefined) as T,
  };
}

export function scatterv<T>(member: Membership, data: unknown, given?: CountsOptions & { root?: number }): Plan<T> {
  const options = member.options(given, { root: true, ...COUNTS_KEYS });
  const { root = 0 } = options;
  const blocks = member.rank === root && !isAbsent(data) ? blocksFrom(member, data, options.counts) : undefined;
  return {
    call: { ...unevenBlocksCall(member, 'scatterv', blocks, options), root },
    contribution: blocks,
    collect: (instance) => blockFrom(member, instance, root, undefined) as T,
  };
}

function blocksFromAll(member: Membership, instance: CollectiveInstance, own: unknown[] | undefined): unknown[] {
  return instance.contributions.map((_, rank) => blockFrom(member, instance, rank, own));
}

export function alltoall<T>(member: Membership, data: unknown, given?: SizeOptions): Plan<T> {
  const blocks = isAbsent(data) ? undefined : blocksFrom(member, data);
  return {
    call: equalBlocksCall(member, 'alltoall', blocks, member.options(given, SIZE_KEYS)),
    contribution: blocks,
    hasEqualBlocks: true,
    collect: (instance) => blocksFromAll(member, instance, blocks) as T,
  };
}

/** An alltoall whose options have an `into`. */
export function alltoallInto<T>(member: Membership, data: unknown, given: IntoOptions<TypedArray>): Plan<T> {
  const { caller, rank, size } = member;
  const options = member.options(given, INTO_KEYS);
  const { into } = options;
  if (!isTypedArray(into) || !isTypedArray(data)) {
    const problem = isTypedArray(into) ? `the data is ${shown(data)}` : `"into" is ${shown(into)}`;
    throw caller.misuse('InvalidArgument', `${problem}. With "into", both must be typed arrays.`);
  }
  if (into.byteLength !== data.byteLength || into.length % size !== 0) {
    const wanted = `It must have the ${data.byteLength} bytes of the data, in ${size} equal blocks`;
    throw caller.misuse('InvalidSize', `"into" has ${into.length} elements and ${into.byteLength} bytes. ${wanted}.`);
  }
  const blocks = blocksFrom(member, data, undefined, data.buffer === into.buffer ? copyOf : (array) => array);
  const own = new LentBlocks(rank, blocks, into);
  return {
    call: callOf(member, 'alltoall', blocks[0], options),
    contribution: own,
    hasEqualBlocks: true,
    collect(instance) {
      instance.contributions.forEach((theirs, other) => {
        if (theirs instanceof LentBlocks) return own.swapWith(theirs);
        const block = blockFrom(member, instance, other, blocks);
        if (isTypedArray(block)) own.receive(other, block);
        else if (block !== null)
          throw caller.misuse('InvalidArgument', `rank ${other} sends ${shown(block)}, which cannot go in "into".`);
        own.keepFor(other);
      });
      own.leave();
      return into as T;
    },
  };
}

export function alltoallv<T>(member: Membership, data: unknown, given?: CountsOptions): Plan<T> {
  const options = member.options(given, COUNTS_KEYS);
  const blocks = isAbsent(data) ? undefined : blocksFrom(member, data, options.counts);
  return {
    call: unevenBlocksCall(member, 'alltoallv', blocks, options),
    contribution: blocks,
    collect: (instance) => blocksFromAll(member, instance, blocks) as T,
  };
}

export function reduceScatter<T>(
  member: Membership,
  data: unknown,
  operation: Reduction,
  given?: CountsOptions,
): Plan<T> {
  const options = member.options(given, COUNTS_KEYS);
  const blocks = isAbsent(data) ? undefined : blocksFrom(member, data, options.counts);
  return {
    call: {
      ...unevenBlocksCall(member, 'reduceScatter', blocks, options),
      commutative: checkReduction(member, operation),
    },
    contribution: blocks,
    collect: (instance) => (blocks ? reduceAll(operation, blocksFromAll(member, instance, blocks)) : null) as T,
  };
}
