export { InputError, parseProfile, SimError, type Profile } from '@sim/kernel';
export type { DeployedActor, Deployment } from './deployment.js';
export { NoRouteError, UnknownNameError } from './errors.js';
export {
  LOOPBACK_ID,
  type ConfigEntry,
  type DiskSpec,
  type HostSpec,
  type LinkSpec,
  type Place,
  type Platform,
  type PlatformWarning,
  type Properties,
  type RemoteDiskSpec,
  type Route,
  type RouterSpec,
  type Routing,
  type ZoneSpec,
} from './platform.js';
export { RouteBuffer } from './route-buffer.js';
export { didYouMean } from './suggest.js';
