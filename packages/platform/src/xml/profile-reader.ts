import { parseProfile, ProfileError, type Profile } from '@sim/kernel';
import { undeclared } from '../declare/checks.js';
import { setHostProfile, setLinkProfile } from '../declare/profiles.js';
import { formatPlace, quote, refuse } from '../errors.js';
import type { Model } from '../model/model.js';
import type { Place } from '../platform.js';
import type { DocumentReader } from './document-reader.js';
import type { Element } from './element.js';

const KINDS = ['HOST_AVAIL', 'SPEED', 'LINK_AVAIL', 'BANDWIDTH', 'LATENCY'] as const;

/** Reads the profiles that a platform names: files, and `<trace>` tags. Each text is parsed once. */
export class ProfileReader {
  private readonly parsed = new Map<string, Profile>();
  private readonly warnedFiles = new Set<string>();
  private readonly repeated = new Set<string>();
  private readonly traces = new Map<string, Element>();

  constructor(
    private readonly document: DocumentReader,
    private readonly model: Model,
  ) {}

  /** The profile in the file that an attribute names, if it names one. */
  fromFile(
    element: Element,
    attribute: string,
    state: boolean,
    name = element.optional(attribute),
  ): Profile | undefined {
    if (name === undefined) return undefined;
    const key = `file ${state} ${element.file.name} ${name}`;
    const known = this.parsed.get(key);
    if (known) return known;
    const file = this.document.findFile(element, attribute, name);
    const start = { file: file.name, line: 1 };
    const profile = this.parse(key, this.document.textOf(file), start, element, state, 0);
    if (profile.events.length === 0)
      this.model.warnings.push({ message: 'this profile is empty, and has no effect', place: start });
    return profile;
  }

  private parse(key: string, text: string, start: Place, owner: Element, state: boolean, periodicity: number): Profile {
    const placeOf = (line: number): Place => ({ file: start.file, line: start.line + line - 1 });
    try {
      const profile = parseProfile(text, {
        state,
        periodicity,
        periodicityIsDelay: owner.file.version < 4,
        onShortPeriod: (message, line) => {
          const place = placeOf(line);
          if (!this.warnedFiles.has(place.file)) this.model.warnings.push({ message, place });
          this.warnedFiles.add(place.file);
        },
      });
      this.parsed.set(key, profile);
      return profile;
    } catch (error) {
      if (!(error instanceof ProfileError)) throw error;
      return refuse(error.message, placeOf(error.line));
    }
  }

  declareTrace(element: Element): void {
    const id = element.get('id');
    const earlier = this.traces.get(id);
    if (earlier) {
      // Files that SimGrid loads do this, and the second trace has no effect there.
      const fault = `${quote(id)} is already the name of a trace, at ${formatPlace(earlier.place)}`;
      this.repeated.add(id);
      return this.model.warn(`${fault}: this one and the connections that follow are ignored. Rename it`);
    }
    if (element.optional('file') === undefined && element.text.trim() === '') {
      refuse(`the trace ${quote(id)} is empty: give it a file, or lines of "DATE VALUE"`);
    }
    // What it is for is not known yet, and a state profile is the most lenient.
    this.ofTrace(element, true);
    this.traces.set(id, element);
  }

  private ofTrace(trace: Element, state: boolean): Profile {
    const periodicity = trace.number('periodicity') ?? 0;
    const key = `trace ${state} ${trace.get('id')}`;
    const start = { file: trace.file.name, line: trace.textLine };
    return (
      this.fromFile(trace, 'file', state) ??
      this.parsed.get(key) ??
      this.parse(key, trace.text, start, trace, state, periodicity)
    );
  }

  connect(element: Element): void {
    const id = element.get('trace');
    const trace = this.traces.get(id) ?? undeclared('the trace', '<trace>', id, this.traces.keys());
    const kind = element.choice('kind', KINDS) ?? 'HOST_AVAIL';
    if (this.repeated.has(id)) return;
    const profile = this.ofTrace(trace, kind.endsWith('_AVAIL'));
    const { model } = this;
    const name = element.get('element');
    model.defer(() => {
      if (kind === 'HOST_AVAIL') setHostProfile(model, name, 'stateProfile', profile);
      else if (kind === 'SPEED') setHostProfile(model, name, 'speedProfile', profile);
      else if (kind === 'LINK_AVAIL') setLinkProfile(model, name, 'stateProfile', profile);
      else setLinkProfile(model, name, kind === 'LATENCY' ? 'latencyProfile' : 'bandwidthProfile', profile);
    });
  }
}
