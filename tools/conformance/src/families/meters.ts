import { HostEnergyMeter, HostLoadMeter, LinkEnergyMeter, LinkLoadMeter, WifiEnergyMeter } from '@sim/energy';
import type { Engine } from '@sim/s4u';
import type { Family, FamilySetUp } from '../family.js';

type OnHost = { host: string };
type OnLink = { link: string };
type Reading = 'computedFlops' | 'averageLoad' | 'currentLoad' | 'idleTime' | 'totalIdleTime';

const EXTENSIONS: Readonly<Partial<Record<string, (engine: Engine) => Family>>> = {
  hostEnergy(engine) {
    const meter = new HostEnergyMeter(engine);
    return {
      steps: {
        hostEnergy: ({ host }: OnHost) => meter.energy(engine.host(host)),
        hostPower: ({ host }: OnHost) => meter.power(engine.host(host)),
      },
    };
  },
  linkEnergy(engine) {
    const meter = new LinkEnergyMeter(engine);
    return { steps: { linkEnergy: ({ link }: OnLink) => meter.energy(engine.link(link)) } };
  },
  wifiEnergy(engine) {
    const meter = new WifiEnergyMeter(engine);
    return {
      steps: {},
      report: () => ({ wifiEnergy: Object.fromEntries(meter.links.map((link) => [link.name, meter.energy(link)])) }),
    };
  },
  hostLoad(engine) {
    const meter = new HostLoadMeter(engine);
    return {
      steps: {
        hostMeter: ({ host, read }: OnHost & { read: Reading }) => meter[read](engine.host(host)),
        hostMeterReset: ({ host }: OnHost) => meter.reset(engine.host(host)),
      },
    };
  },
  linkLoad(engine) {
    const meter = new LinkLoadMeter(engine);
    return {
      steps: {
        linkMeterTrack: ({ link }: OnLink) => meter.track(engine.link(link)),
        linkMeterReset: ({ link }: OnLink) => meter.reset(engine.link(link)),
        linkMeter({ link }: OnLink) {
          const { bytes, average, max } = meter.read(engine.link(link));
          return { bytes, average, max };
        },
      },
    };
  },
};

/** The meters that the key `extensions` turns on, and their steps. */
export const meters: FamilySetUp = (play) => {
  const { extensions = [] } = play.keys<{ extensions: string[] }>();
  const parts = extensions.flatMap((name) => EXTENSIONS[name]?.(play.engine) ?? []);
  return {
    steps: Object.fromEntries(parts.flatMap(({ steps }) => Object.entries(steps))),
    report: () => Object.assign({}, ...parts.map((part) => part.report?.())) as object,
  };
};
