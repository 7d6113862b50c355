export type { Algorithm, CollectiveCall, CollectiveName, CollectiveSizes } from './collectives/call.js';
export type { Exchange } from './collectives/exchange.js';
export type { Peers, PendingMessage } from './collectives/peers.js';
export type { CountsOptions, IntoOptions, RootOptions } from './collectives/plans.js';
export {
  cartCreate,
  dimsCreate,
  type CartesianCommunicator,
  type CartesianOptions,
} from './communicators/cartesian.js';
export type { Blocks, Collectives } from './communicators/collectives.js';
export type { Communicator } from './communicators/communicator.js';
export type { Group } from './communicators/group.js';
export type { PointToPoint, ProbeOptions, ReceiveOptions, SendOptions } from './communicators/point-to-point.js';
export { datatypes, type Datatype } from './data/datatypes.js';
export type { SizeOptions, TypedArray } from './data/payload.js';
export { band, bor, bxor, land, lor, lxor, max, maxloc, min, minloc, prod, sum } from './data/reductions.js';
export type { Located, Reduction } from './data/reductions.js';
export { MpiError, type MpiErrorCode } from './errors.js';
export { openFile, type FileAccessOptions, type MpiFile, type OpenFileOptions } from './file.js';
export { parseHostFile } from './hosts.js';
export type { SendMode } from './messages/post.js';
export type { PersistentRequest, Received, Request, Status } from './messages/request.js';
export { mpirun, onJob, type Job, type MpirunOptions, type RankCode } from './mpirun.js';
export { profileJob, type CallProfile, type MpiProfile } from './observers/profile.js';
export { traceRanks, type RankAnnotations, type RankContainer } from './observers/trace-ranks.js';
export { recordActions, TRACE_CODES } from './observers/record-actions.js';
export { mpiPlugin, smpirunConfig, type MpiSettings } from './plugin.js';
export type { Rank } from './rank.js';
export { algorithmNames, type CustomAlgorithms } from './selectors/choose.js';
export type { Selectable } from './selectors/names.js';
export { createWindow, type TargetOptions, type Window } from './window.js';
