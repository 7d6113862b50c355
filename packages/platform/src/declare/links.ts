import { quote, refuse } from '../errors.js';
import { LIMITS } from '../limits.js';
import { LinkRun, type LinkFigures } from '../model/link-run.js';
import type { Model } from '../model/model.js';
import { NO_PROPERTIES, propertiesOf } from '../model/properties.js';
import type { Radical } from '../model/radical.js';
import type { Zone } from '../model/zone.js';
import { NO_LINK, type Cables, type Naming } from '../routing/cables.js';
import { WifiRouting } from '../routing/wifi.js';
import { BANDWIDTH, parseQuantity, TIME } from '../units.js';
import { checkName, listOf, nameTaken, oneOf, toProfile, undeclared } from './checks.js';
import type { LinkOptions, LinkRef } from './options.js';

export const LINK_POLICIES = ['SHARED', 'SPLITDUPLEX', 'FATPIPE', 'WIFI'] as const;

/** The figures of a generated link. */
export function plainLink(model: Model, zone: Zone, bandwidth: number, latency: number, policy: string): LinkFigures {
  return {
    zone,
    policy: policy === 'FATPIPE' ? policy : 'SHARED',
    bandwidth,
    rates: undefined,
    latency,
    startsOn: true,
    bandwidthProfile: undefined,
    latencyProfile: undefined,
    stateProfile: undefined,
    properties: NO_PROPERTIES,
    place: model.place,
  };
}

function addRun(model: Model, count: number, figures: LinkFigures, nameOf: (index: number) => string): LinkRun {
  if (!(model.linkCount + count <= LIMITS.links))
    refuse(`the platform has more links than the limit of ${LIMITS.links}`);
  const run = new LinkRun(model.linkCount, count, figures, nameOf);
  if (count === 0) return run;
  model.linkCount += count;
  model.linkRuns.push(run);
  (figures.zone as Zone).linkRuns.push(run);
  return run;
}

/** The `_UP` half of the split-duplex link of that name. */
function findPair(model: Model, name: string): number | undefined {
  const up = model.linkNames.find(`${name}_UP`);
  return up !== undefined && model.linkRun(up).down ? up : undefined;
}

function checkLinkName(model: Model, name: string): void {
  checkName('link', name);
  if (name === '__loopback__') refuse('"__loopback__" is the name of the implicit loopback: choose another');
  const other = model.linkNames.find(name) ?? findPair(model, name);
  if (other !== undefined) refuse(nameTaken('link', name, model.linkRun(other).figures.place));
}

export function addLink(model: Model, name: string, figures: LinkFigures): LinkRun {
  checkLinkName(model, name);
  const run = addRun(model, 1, figures, () => name);
  run.edit(run.first);
  model.linkNames.add(name, run.first);
  return run;
}

/** Adds a link `prefix`, number, `suffix` for each number of a radical. */
export function addLinkFamily(
  model: Model,
  prefix: string,
  radical: Radical,
  suffix: string,
  figures: LinkFigures,
): LinkRun {
  const run = addRun(model, radical.count, figures, (rank) => prefix + radical.at(rank) + suffix);
  model.linkNames.addFamily(prefix, radical, suffix, run.first);
  return run;
}

/** Adds the links of a naming, with `suffix` after each name. */
export function addNamedLinks(model: Model, naming: Naming, suffix: string, figures: LinkFigures): LinkRun {
  const { count, prefix } = naming;
  const run = addRun(model, count, figures, (index) => naming.nameOf(index) + suffix);
  model.linkNames.addRule(prefix, (name) => {
    const index = naming.indexOf((name.slice(prefix.length).match(/-?\d+/g) ?? []).map(Number));
    return index >= 0 && index < count && run.nameOf(index) === name ? run.first + index : undefined;
  });
  return run;
}

/** Calls `add` with the suffix of each half if the links are split, else once, and returns the first run. */
export function addHalves(split: boolean, add: (suffix: string) => LinkRun): LinkRun {
  const run = add(split ? '_UP' : '');
  if (split) run.down = add('_DOWN');
  return run;
}

export function cablesOf(run: LinkRun): Cables {
  return { up: run.first, down: (run.down ?? run).first };
}

export function declareLink(model: Model, zone: Zone, name: string, options: LinkOptions): void {
  const wifi = zone.local instanceof WifiRouting ? zone.local : undefined;
  const asked = oneOf('policy', options.policy ?? 'SHARED', LINK_POLICIES);
  const policy = wifi ? 'WIFI' : asked;
  const rates = listOf(options.bandwidth).map((rate) => parseQuantity(BANDWIDTH, rate, 'bandwidth'));
  const latency = parseQuantity(TIME, options.latency ?? 0, 'latency');
  if (rates.length === 0 || (rates.length > 1 && policy !== 'WIFI')) {
    refuse(`the link ${quote(name)} has ${rates.length} values for its bandwidth: only a WIFI link takes a list`);
  }
  if (policy === 'WIFI' && latency !== 0)
    refuse(`the wifi link ${quote(name)} has a latency of ${latency} s: it must be 0`);
  if (wifi && wifi.link !== NO_LINK) {
    refuse(`${quote(name)} is a second link in the Wifi zone ${quote(zone.name)}: declare it in another zone`);
  }
  const figures: LinkFigures = {
    zone,
    policy: policy === 'SPLITDUPLEX' ? 'SHARED' : policy,
    bandwidth: rates[0],
    rates: policy === 'WIFI' ? rates : undefined,
    latency,
    startsOn: options.startsOn ?? true,
    bandwidthProfile: toProfile('bandwidthProfile', options.bandwidthProfile),
    latencyProfile: toProfile('latencyProfile', options.latencyProfile),
    stateProfile: toProfile('stateProfile', options.stateProfile, true),
    properties: propertiesOf(options.properties),
    place: model.place,
  };
  if (policy === 'SPLITDUPLEX') for (const taken of [name, `${name}_DOWN`]) checkLinkName(model, taken);
  const links = addHalves(policy === 'SPLITDUPLEX', (suffix) => addLink(model, name + suffix, figures));
  if (wifi) wifi.link = links.first;
  zone.declarations.push({ kind: 'link', links });
}

/** The id of a link, or of both halves of a split-duplex one. */
export function findLinks(model: Model, role: string, name: string): Cables {
  const id = model.linkNames.find(name);
  if (id !== undefined) return { up: id, down: id };
  const up = findPair(model, name);
  if (up === undefined) {
    const names = [...model.linkNames.candidates(name)];
    return undeclared(role, 'link', name, [...names.map((it) => it.replace(/_UP$/, '')), ...names]);
  }
  const run = model.linkRun(up);
  return { up, down: up - run.first + cablesOf(run).down };
}

/** A list of links, with the list for the way back. */
export class Way {
  readonly links: number[] = [];
  private readonly opposites: number[] = [];

  static of(model: Model, refs: readonly LinkRef[]): Way {
    const way = new Way();
    for (const ref of refs) {
      if (typeof ref === 'string') way.add(model, ref, false);
      else way.add(model, ref.link, oneOf('direction', ref.direction ?? 'UP', ['UP', 'DOWN']) === 'DOWN');
    }
    return way;
  }

  add(model: Model, name: string, goesDown: boolean): void {
    const { up, down } = findLinks(model, 'the link', name);
    this.links.push(goesDown ? down : up);
    this.opposites.push(goesDown ? up : down);
  }

  back(): number[] {
    const back: number[] = [];
    for (let i = this.opposites.length - 1; i >= 0; i--) back.push(this.opposites[i]);
    return back;
  }
}
