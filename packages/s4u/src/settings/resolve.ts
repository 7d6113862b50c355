import { didYouMean, type ConfigEntry, type PlatformWarning } from '@sim/platform';
import { ConfigError } from '../errors.js';
import { buildSchemas } from './schemas.js';
import { DEFAULT_SETTINGS, type Config, type Settings } from './settings.js';

export interface ResolvedSettings {
  readonly values: Settings;
  /** The keys that the user or the platform gave. */
  readonly given: ReadonlySet<keyof Settings>;
  readonly warnings: readonly PlatformWarning[];
}

const OLDER_KEYS: readonly (readonly [string, keyof Settings])[] = [
  ['smpi/lat-factor', 'network/latency-factor'],
  ['smpi/bw-factor', 'network/bandwidth-factor'],
  ['TCP-gamma', 'network/TCP-gamma'],
  ['surf/precision', 'precision/timing'],
  ['maxmin/precision', 'precision/work-amount'],
  ['workstation/model', 'host/model'],
];

/** These only tune how SimGrid runs. */
const WITHOUT_EFFECT = /^(contexts|debug)\//;
/** A platform file may set these for features that we leave out. */
const IGNORED_IN_PLATFORMS = /^(smpi\/|model-check\/|ns3\/|network\/coordinates$|network\/sender-gap$)/;

const hyphenated = (key: string): string => key.replaceAll('_', '-');

/** Validates the user's settings, then the platform's. The first to give a key wins. All errors are reported together. */
export function resolveSettings(config: Config, platformEntries: readonly ConfigEntry[]): ResolvedSettings {
  const values = { ...DEFAULT_SETTINGS };
  const given = new Set<keyof Settings>();
  const warnings: PlatformWarning[] = [];
  const userEntries = Object.entries(config).flatMap(([key, value]): ConfigEntry[] =>
    value === undefined ? [] : [{ key, value: String(value) }],
  );
  if (userEntries.length + platformEntries.length === 0) return { values, given, warnings };

  const schemas = buildSchemas();
  const names = Object.keys(schemas) as (keyof Settings)[];
  const keys = new Map([...OLDER_KEYS, ...names.map((name) => [hyphenated(name), name] as const)]);
  const problems: string[] = [];
  for (const [index, { key: written, value, place }] of [...userEntries, ...platformEntries].entries()) {
    const at = place ? `${place.file}:${place.line}: ` : '';
    const spelling = hyphenated(written);
    const key = keys.get(spelling);
    const isOlderSpelling = OLDER_KEYS.some(([older]) => older === spelling);
    if (WITHOUT_EFFECT.test(spelling)) continue;
    if (index >= userEntries.length && !isOlderSpelling && IGNORED_IN_PLATFORMS.test(spelling)) {
      warnings.push({ message: `The setting "${written}" has no effect here, and is ignored.`, place });
    } else if (!key) problems.push(`${at}There is no setting "${written}".${didYouMean(written, names)}`);
    else if (!given.has(key)) {
      const parsed = schemas[key].safeParse(value);
      if (parsed.success) Reflect.set(values, key, parsed.data);
      else problems.push(`${at}The setting ${written} is "${value}". It must be ${parsed.error.issues[0].message}`);
      given.add(key);
    }
  }
  if (problems.length > 0) throw new ConfigError(problems.join('\n'));
  return { values: Object.freeze(values), given, warnings };
}

/** Reads the values of `--cfg` options: each is `key:value`, or several joined by commas or spaces. The last wins. */
export function parseConfig(options: string | readonly string[]): Record<string, string> {
  // A comma or a space starts a new item only before a key, so that a comment or a file name may hold them.
  const items = [options].flat().flatMap((option) => option.trim().split(/[\s,]+(?=[A-Za-z][\w/-]*:)/));
  return Object.fromEntries(
    items.map((item) => {
      const colon = item.indexOf(':');
      if (colon > 0) return [item.slice(0, colon), item.slice(colon + 1)];
      throw new ConfigError(`The setting "${item}" must be written key:value, as in network/model:CM02.`);
    }),
  );
}
