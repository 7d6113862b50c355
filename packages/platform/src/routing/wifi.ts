import type { RouteBuffer } from '../route-buffer.js';
import { NO_LINK } from './cables.js';
import type { LocalRouting } from './local-routing.js';

/** One link, crossed once for each end that is not the access point. */
export class WifiRouting implements LocalRouting {
  link = NO_LINK;
  accessPoint = -1;

  append(source: number, destination: number, into: RouteBuffer): boolean {
    if (source !== this.accessPoint) into.push(this.link);
    if (destination !== this.accessPoint) into.push(this.link);
    return true;
  }
}
