import { InputError, SimError } from '@sim/kernel';

/** No host, link, disk or zone has the name that was asked for. */
export class UnknownNameError extends InputError {}

/** The platform has no route between two points. */
export class NoRouteError extends SimError {}
