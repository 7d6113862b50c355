export { InputError, ProfileError, SimError } from './errors.js';
export { parseProfile, type ProfileOptions } from './parse-profile.js';
export type { FixedProfile, Law, Profile, ProfileEvent, StochasticProfile } from './profile.js';
export type { CapacityFunction } from './crowding.js';
export { Kernel, type KernelOptions, type RateListener, type WorkOwner } from './kernel.js';
export type { ProfileTarget } from './profile-player.js';
export type { Demand, SharingRule } from './sharing.js';
export type { Alarm } from './timers.js';
