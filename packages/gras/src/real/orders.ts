import type { PortMap } from './port-map.js';
import type { Assignment } from './run-for-real.js';

/** What the launcher tells one of its processes, over Node's IPC channel. */
export type Order =
  | { readonly kind: 'prepare'; readonly assignment: Assignment; readonly input: unknown }
  | { readonly kind: 'start'; readonly epoch: number }
  | { readonly kind: 'result'; readonly id: number; readonly value: unknown };

/** What a process tells its launcher. A `ports` report is a call of its `PortMap`. */
export type Report =
  | { readonly kind: 'joined' | 'ready' }
  | { readonly kind: 'ports'; readonly id: number; readonly method: keyof PortMap; readonly args: readonly unknown[] };
