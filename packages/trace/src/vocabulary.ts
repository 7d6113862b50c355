import type { State, Variable } from './sink.js';

export const WHITE = '1 1 1';
const GREY = '0.5 0.5 0.5';

/** The variables of hosts, links and disks. */
export const VARIABLES = {
  speed: { name: 'speed', color: WHITE },
  cores: { name: 'core_count', color: WHITE },
  bandwidth: { name: 'bandwidth', color: WHITE },
  latency: { name: 'latency', color: WHITE },
  readBandwidth: { name: 'read_bandwidth', color: WHITE },
  writeBandwidth: { name: 'write_bandwidth', color: WHITE },
  speedUsed: { name: 'speed_used', color: GREY },
  bandwidthUsed: { name: 'bandwidth_used', color: GREY },
  readUsed: { name: 'read_used', color: GREY },
  writeUsed: { name: 'write_used', color: GREY },
} as const satisfies Record<string, Variable>;

/** What a variable tells of its resource. */
export type Role = 'capacity' | 'cores' | 'use' | 'category' | 'readCapacity' | 'writeCapacity' | 'read' | 'write';

/** With `power`, the name of `speed` in old traces. */
const ROLES = new Map<string, Role>([
  ['speed', 'capacity'],
  ['power', 'capacity'],
  ['bandwidth', 'capacity'],
  ['core_count', 'cores'],
  ['speed_used', 'use'],
  ['power_used', 'use'],
  ['bandwidth_used', 'use'],
  ['read_bandwidth', 'readCapacity'],
  ['write_bandwidth', 'writeCapacity'],
  ['read_used', 'read'],
  ['write_used', 'write'],
]);

export function roleOf({ name, category, isCustom }: Variable): Role | undefined {
  if (isCustom) return undefined;
  return category === undefined ? ROLES.get(name) : 'category';
}

const COLORS = {
  execute: '0 1 1',
  send: '0 0 1',
  receive: '1 0 0',
  sleep: '1 1 0',
  suspend: '1 0 1',
  read: '0 0.6 0',
  write: '1 0.5 0',
  wait: GREY,
  off: '0 0 0',
};

type StateName = keyof typeof COLORS;

function statesOf(type: string): Record<StateName, State> {
  const entries = Object.entries(COLORS).map(([name, color]) => [name, { type, name, color }]);
  return Object.fromEntries(entries) as Record<StateName, State>;
}

export const ACTOR_STATES = statesOf('ACTOR_STATE');
export const HOST_STATES = statesOf('HOST_STATE');
export const VM_SUSPENDED = statesOf('VM_STATE').suspend;

/** Okabe and Ito's colours, which the colour-blind tell apart. */
const PALETTE = ['0 0.45 0.7', '0.9 0.62 0', '0 0.62 0.45', '0.8 0.47 0.65', '0.34 0.71 0.91', '0.84 0.37 0'];

export function arbitraryColor(index: number): string {
  return PALETTE[index % PALETTE.length];
}

/** Paje has no field for these, so each is a comment on the line above its container or its variable. */
export const REMARKS = { vm: '# virtual machine', fatpipe: '# fatpipe', custom: '# user variable' };
