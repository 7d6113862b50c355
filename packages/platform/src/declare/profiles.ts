import type { Profile } from '@sim/kernel';
import type { Model } from '../model/model.js';
import { findHostId } from './checks.js';
import { findLinks } from './links.js';

type HostProfileKey = 'speedProfile' | 'stateProfile';
type LinkProfileKey = 'bandwidthProfile' | 'latencyProfile' | 'stateProfile';

/** Gives a profile to a host that is already declared, perhaps by a cluster. */
export function setHostProfile(model: Model, name: string, key: HostProfileKey, profile: Profile): void {
  const id = findHostId(model, 'the element', name);
  model.hostRun(id).edit(id)[key] = profile;
}

/** The same for a link, or for both halves of a split-duplex one. */
export function setLinkProfile(model: Model, name: string, key: LinkProfileKey, profile: Profile): void {
  const { up, down } = findLinks(model, 'the element', name);
  for (const id of [up, down]) model.linkRun(id).edit(id)[key] = profile;
}
