export { Comm, type CommStatus } from './comm.js';
export { Msg } from './msg.js';
export type { MsgTimeout, ReceiveOptions, SendOptions } from './options.js';
export { Task, type ParallelWork, type TaskOptions } from './task.js';
