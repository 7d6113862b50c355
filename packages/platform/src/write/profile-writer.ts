import type { Law, Profile } from '@sim/kernel';
import type { HostSpec, LinkSpec } from '../platform.js';
import type { Attributes, XmlText } from './xml-text.js';

const formatLaw = ({ name, parameters }: Law): string => [name, ...parameters].join(' ');

function linesOf(profile: Profile): string[] {
  if (profile.kind === 'fixed') return profile.events.map(({ date, value }) => `${date} ${value}`);
  const { loopAfter, events } = profile;
  const header = loopAfter === undefined ? ['STOCHASTIC'] : ['STOCHASTIC LOOP', `LOOPAFTER ${loopAfter}`];
  return [...header, ...events.map(({ delay, value }) => `${formatLaw(delay)} ${formatLaw(value)}`)];
}

/** The profile that starts at `value`, then follows `profile`. There is none if each round would start so again. */
function startingAt(value: number, profile: Profile = { kind: 'fixed', events: [] }): Profile | undefined {
  if (profile.kind === 'stochastic') {
    const start = { delay: { name: 'DET', parameters: [0] }, value: { name: 'DET', parameters: [value] } } as const;
    return profile.loopAfter === undefined ? { ...profile, events: [start, ...profile.events] } : undefined;
  }
  if (profile.events[0]?.date === 0) return profile;
  if (profile.period !== undefined && profile.events.at(-1)?.value !== value) return undefined;
  return { ...profile, events: [{ date: 0, value }, ...profile.events] };
}

const FILE_ATTRIBUTES = {
  SPEED: 'speed_file',
  HOST_AVAIL: 'state_file',
  BANDWIDTH: 'bandwidth_file',
  LATENCY: 'latency_file',
  LINK_AVAIL: 'state_file',
};
type Kind = keyof typeof FILE_ATTRIBUTES;

/** Writes each profile as a `<trace>` of its own, or as a file in `folder` where an attribute can name it. */
export class ProfileWriter {
  readonly files: Record<string, string> = {};
  private fileCount = 0;
  private readonly traces: { kind: Kind; element: string; profile: Profile }[] = [];

  constructor(private readonly folder?: string) {}

  /** Takes a host's profiles. Returns the attributes for its tag, with old ones for what no profile can say. */
  host({ name, availability, startsOn, speedProfile, stateProfile }: HostSpec, hasTag: boolean): Attributes {
    return {
      ...this.add('SPEED', name, hasTag, speedProfile, availability),
      ...this.add('HOST_AVAIL', name, hasTag, stateProfile, Number(startsOn)),
    };
  }

  /** The same for a link. */
  link({ name, startsOn, bandwidthProfile, latencyProfile, stateProfile }: LinkSpec, hasTag: boolean): Attributes {
    return {
      ...this.add('BANDWIDTH', name, hasTag, bandwidthProfile),
      ...this.add('LATENCY', name, hasTag, latencyProfile),
      ...this.add('LINK_AVAIL', name, hasTag, stateProfile, Number(startsOn)),
    };
  }

  private add(kind: Kind, element: string, hasTag: boolean, given: Profile | undefined, initial = 1): Attributes {
    const whole = initial === 1 ? given : startingAt(initial, given);
    const profile = whole ?? given;
    const old = initial === 1 || whole ? {} : kind === 'SPEED' ? { availability: initial } : { state: 'OFF' };
    if (!profile || profile.events.length === 0) return old;
    if (!hasTag || this.folder === undefined) {
      this.traces.push({ kind, element, profile });
      return old;
    }
    const stem = element.replace(/[^\w.-]/g, '_').slice(0, 100);
    const path = `${this.folder}/${++this.fileCount}-${stem}.${FILE_ATTRIBUTES[kind].replace('_file', '')}.txt`;
    const loop = profile.kind === 'fixed' && profile.period ? [`PERIODICITY ${profile.period}`] : [];
    this.files[path] = `${[...linesOf(profile), ...loop].join('\n')}\n`;
    return { ...old, [FILE_ATTRIBUTES[kind]]: path };
  }

  writeTraces(xml: XmlText): void {
    for (const { kind, element, profile } of this.traces) {
      const id = `${element}:${kind.toLowerCase()}`;
      const periodicity = (profile.kind === 'fixed' && profile.period) || -1;
      xml.tag('trace', { id, periodicity }, () => linesOf(profile).forEach((line) => xml.line(line)));
      xml.tag('trace_connect', { trace: id, element, kind });
    }
  }
}
