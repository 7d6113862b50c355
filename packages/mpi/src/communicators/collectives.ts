import type { Op } from '@sim/s4u';
import type { CollectiveCall } from '../collectives/call.js';
import { startExchange, type Exchange } from '../collectives/exchange.js';
import { NONBLOCKING } from '../collectives/nonblocking.js';
import * as plans from '../collectives/plans.js';
import type { CountsOptions, IntoOptions, RootOptions } from '../collectives/plans.js';
import { playCollective, startCollective, type Plan } from '../collectives/play.js';
import type { SizeOptions, TypedArray } from '../data/payload.js';
import type { Reduction } from '../data/reductions.js';
import { shown } from '../errors.js';
import { nothing, type Request } from '../messages/request.js';
import { PointToPoint } from './point-to-point.js';

/**
 * Data that has one block for each rank. It is a list of blocks, or a typed array that is cut in equal parts or by
 * `counts`. `null` means that there is no data.
 */
export type Blocks<T> = readonly T[] | (T & TypedArray) | null | undefined;

const CALL_KEYS = {
  name: true,
  count: true,
  type: true,
  root: true,
  counts: true,
  receiveCounts: true,
  commutative: true,
  strict: true,
} as const;

/**
 * The collective calls, which every rank of a communicator must make in the same order. With `null` as its data, a call
 * takes its time but moves no data.
 */
export abstract class Collectives extends PointToPoint {
  /** Waits until every rank has called it. */
  barrier(): Op<void> {
    this.member.begin('barrier');
    return playCollective(this.member, { call: { name: 'barrier' }, collect: nothing });
  }

  /** Returns the root's value at every rank. The other ranks do not need to pass a value or a size. */
  bcast<T>(data: T | null | undefined, options?: RootOptions): Op<T> {
    this.member.begin('bcast');
    return playCollective(this.member, plans.bcast<T>(this.member, data, options));
  }

  /** Combines the values of all ranks, and gives the result at the root only. */
  reduce<T>(data: T, operation: Reduction, options?: RootOptions): Op<T | undefined> {
    this.member.begin('reduce');
    return playCollective(this.member, plans.reduce<T>(this.member, 'reduce', data, operation, options));
  }

  /** Combines the values of all ranks, and gives the result to each. */
  allreduce<T>(data: T, operation: Reduction, options?: SizeOptions): Op<T> {
    this.member.begin('allreduce');
    return playCollective(this.member, plans.reduce<T>(this.member, 'allreduce', data, operation, options));
  }

  /** Combines the values of the ranks up to the caller, the caller included. */
  scan<T>(data: T, operation: Reduction, options?: SizeOptions): Op<T> {
    this.member.begin('scan');
    return playCollective(this.member, plans.scan<T>(this.member, 'scan', data, operation, options));
  }

  /** Combines the values of the ranks below the caller. Rank 0 gets `undefined`. */
  exscan<T>(data: T, operation: Reduction, options?: SizeOptions): Op<T | undefined> {
    this.member.begin('exscan');
    return playCollective(this.member, plans.scan<T>(this.member, 'exscan', data, operation, options));
  }

  /**
   * Returns the list of every rank's value at the root, and `undefined` at the other ranks. All the values must have
   * the same size.
   */
  gather<T>(data: T, options?: RootOptions): Op<T[] | undefined> {
    this.member.begin('gather');
    return playCollective(this.member, plans.gather<T[]>(this.member, 'gather', data, options));
  }

  /** Does the same as `gather`, for values of different sizes. */
  gatherv<T>(data: T, options?: RootOptions): Op<T[] | undefined> {
    this.member.begin('gatherv');
    return playCollective(this.member, plans.gather<T[]>(this.member, 'gatherv', data, options));
  }

  /**
   * Returns one of the root's blocks at each rank. All the blocks have the same size, and a size in the options is that
   * of one block.
   */
  scatter<T>(blocks: Blocks<T>, options?: RootOptions): Op<T> {
    this.member.begin('scatter');
    return playCollective(this.member, plans.scatter<T>(this.member, blocks, options));
  }

  /** Does the same as `scatter`, for blocks of different sizes. */
  scatterv<T>(blocks: Blocks<T>, options?: CountsOptions & Pick<RootOptions, 'root'>): Op<T> {
    this.member.begin('scatterv');
    return playCollective(this.member, plans.scatterv<T>(this.member, blocks, options));
  }

  /** Returns the list of every rank's value, at every rank. All the values must have the same size. */
  allgather<T>(data: T, options?: SizeOptions): Op<T[]> {
    this.member.begin('allgather');
    return playCollective(this.member, plans.gather<T[]>(this.member, 'allgather', data, options));
  }

  /**
   * Does the same as `allgather`, for values of different sizes. Every rank must pass all the `counts`, because the
   * algorithms depend on them.
   */
  allgatherv<T>(data: T, options: CountsOptions & Required<Pick<CountsOptions, 'counts'>>): Op<T[]> {
    this.member.begin('allgatherv');
    return playCollective(this.member, plans.allgatherv<T[]>(this.member, data, options));
  }

  /**
   * Sends a part of a typed array to each rank, fills `into` with the parts received, and returns `into`. In a loop, this
   * spares allocating the result each time. Do not use either array until the call returns.
   */
  alltoall<T extends TypedArray>(blocks: TypedArray, options: IntoOptions<T>): Op<T>;
  /** Sends a block to each rank, and returns the list of the blocks received. A size in the options is that of one block. */
  alltoall<T>(blocks: Blocks<T>, options?: SizeOptions): Op<T[]>;
  alltoall(blocks: unknown, options?: SizeOptions | IntoOptions<TypedArray>): Op<unknown> {
    const { member } = this;
    member.begin('alltoall');
    if ((options as Partial<IntoOptions<TypedArray>> | undefined)?.into === undefined)
      return playCollective(member, plans.alltoall(member, blocks, options));
    return playCollective(member, plans.alltoallInto(member, blocks, options as IntoOptions<TypedArray>));
  }

  /** Does the same as `alltoall`, for blocks of different sizes or types. */
  alltoallv<T>(blocks: Blocks<T>, options?: CountsOptions): Op<T[]> {
    this.member.begin('alltoallv');
    return playCollective(this.member, plans.alltoallv<T[]>(this.member, blocks, options));
  }

  /** Combines block i of every rank with the operation, and returns the result at rank i. */
  reduceScatter<T>(blocks: Blocks<T>, operation: Reduction, options?: CountsOptions): Op<T> {
    this.member.begin('reduceScatter');
    return playCollective(this.member, plans.reduceScatter<T>(this.member, blocks, operation, options));
  }

  /**
   * Starts a barrier. As in SMPI, a rank's request completes once rank 0 has arrived, unless `smpi/strict-ibarrier` is
   * set.
   */
  ibarrier(): Op<Request<void>> {
    this.member.begin('ibarrier');
    return startCollective(this.member, { call: { name: 'barrier' }, collect: nothing });
  }

  /** Starts what `bcast` does, and posts all its messages at once. The request's wait gives the result. */
  ibcast<T>(data: T | null | undefined, options?: RootOptions): Op<Request<T>> {
    this.member.begin('ibcast');
    return startCollective(this.member, plans.bcast<T>(this.member, data, options));
  }

  /** Starts what `reduce` does, and posts all its messages at once. The request's wait gives the result. */
  ireduce<T>(data: T, operation: Reduction, options?: RootOptions): Op<Request<T | undefined>> {
    this.member.begin('ireduce');
    return startCollective(this.member, plans.reduce<T>(this.member, 'reduce', data, operation, options));
  }

  /** Starts what `allreduce` does, and posts all its messages at once. The request's wait gives the result. */
  iallreduce<T>(data: T, operation: Reduction, options?: SizeOptions): Op<Request<T>> {
    this.member.begin('iallreduce');
    return startCollective(this.member, plans.reduce<T>(this.member, 'allreduce', data, operation, options));
  }

  /** Starts what `scan` does, and posts all its messages at once. The request's wait gives the result. */
  iscan<T>(data: T, operation: Reduction, options?: SizeOptions): Op<Request<T>> {
    this.member.begin('iscan');
    return startCollective(this.member, plans.scan<T>(this.member, 'scan', data, operation, options));
  }

  /** Starts what `exscan` does, and posts all its messages at once. The request's wait gives the result. */
  iexscan<T>(data: T, operation: Reduction, options?: SizeOptions): Op<Request<T | undefined>> {
    this.member.begin('iexscan');
    return startCollective(this.member, plans.scan<T>(this.member, 'exscan', data, operation, options));
  }

  /** Starts what `gather` does, and posts all its messages at once. The request's wait gives the result. */
  igather<T>(data: T, options?: RootOptions): Op<Request<T[] | undefined>> {
    this.member.begin('igather');
    return startCollective(this.member, plans.gather<T[]>(this.member, 'gather', data, options));
  }

  /** Starts what `gatherv` does, and posts all its messages at once. The request's wait gives the result. */
  igatherv<T>(data: T, options?: RootOptions): Op<Request<T[] | undefined>> {
    this.member.begin('igatherv');
    return startCollective(this.member, plans.gather<T[]>(this.member, 'gatherv', data, options));
  }

  /** Starts what `scatter` does, and posts all its messages at once. The request's wait gives the result. */
  iscatter<T>(blocks: Blocks<T>, options?: RootOptions): Op<Request<T>> {
    this.member.begin('iscatter');
    return startCollective(this.member, plans.scatter<T>(this.member, blocks, options));
  }

  /** Starts what `scatterv` does, and posts all its messages at once. The request's wait gives the result. */
  iscatterv<T>(blocks: Blocks<T>, options?: CountsOptions & Pick<RootOptions, 'root'>): Op<Request<T>> {
    this.member.begin('iscatterv');
    return startCollective(this.member, plans.scatterv<T>(this.member, blocks, options));
  }

  /** Starts what `allgather` does, and posts all its messages at once. The request's wait gives the result. */
  iallgather<T>(data: T, options?: SizeOptions): Op<Request<T[]>> {
    this.member.begin('iallgather');
    return startCollective(this.member, plans.gather<T[]>(this.member, 'allgather', data, options));
  }

  /** Starts what `allgatherv` does, and posts all its messages at once. The request's wait gives the result. */
  iallgatherv<T>(data: T, options: CountsOptions & Required<Pick<CountsOptions, 'counts'>>): Op<Request<T[]>> {
    this.member.begin('iallgatherv');
    return startCollective(this.member, plans.allgatherv<T[]>(this.member, data, options));
  }

  /** Starts what `alltoall` does, and posts all its messages at once. The request's wait gives the result. */
  ialltoall<T>(blocks: Blocks<T>, options?: SizeOptions): Op<Request<T[]>> {
    this.member.begin('ialltoall');
    return startCollective(this.member, plans.alltoall<T[]>(this.member, blocks, options));
  }

  /** Starts what `alltoallv` does, and posts all its messages at once. The request's wait gives the result. */
  ialltoallv<T>(blocks: Blocks<T>, options?: CountsOptions): Op<Request<T[]>> {
    this.member.begin('ialltoallv');
    return startCollective(this.member, plans.alltoallv<T[]>(this.member, blocks, options));
  }

  /** Starts what `reduceScatter` does, and posts all its messages at once. The request's wait gives the result. */
  ireduceScatter<T>(blocks: Blocks<T>, operation: Reduction, options?: CountsOptions): Op<Request<T>> {
    this.member.begin('ireduceScatter');
    return startCollective(this.member, plans.reduceScatter<T>(this.member, blocks, operation, options));
  }

  /**
   * Simulates any collective from its name and sizes, with no data. It is meant for callers that move the data
   * themselves, or have none.
   */
  collective(call: CollectiveCall): Op<void> {
    return playCollective(this.member, this.planWithoutData(call, ''));
  }

  /** Starts the non-blocking form of what `collective` does, and returns its request. */
  icollective(call: CollectiveCall): Op<Request> {
    return startCollective(this.member, this.planWithoutData(call, 'i'));
  }

  /**
   * Starts a collective in which each rank exchanges only with the ranks that it lists, such as its neighbours in a
   * topology. It moves no data. Every rank must call it.
   */
  iexchange(exchange: Exchange): Op<Request> {
    return startExchange(this.member, exchange);
  }

  private planWithoutData(call: CollectiveCall, prefix: string): Plan<void> {
    const isKnown = Object.hasOwn(NONBLOCKING, call?.name);
    this.member.begin(prefix + (isKnown ? call.name : 'collective'), `${prefix}collective`);
    this.member.options(call, CALL_KEYS);
    if (isKnown) return { call, collect: nothing };
    const names = Object.keys(NONBLOCKING).join(', ');
    throw this.member.caller.misuse('InvalidArgument', `"name" is ${shown(call?.name)}. It must be one of ${names}.`);
  }
}
