export { InputError, ProfileError, SimError } from './errors.js';
export { parseProfile, type ProfileOptions } from './parse-profile.js';
export type { FixedProfile, Law, Profile, ProfileEvent, StochasticProfile } from './profile.js';
