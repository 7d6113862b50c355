import type { Disk } from '@sim/s4u';
import { unlessNegative } from '../case.js';
import type { FamilySetUp } from '../family.js';

type OnHost = { host: string };
type OnLink = { link: string };
type OnDisk = { host: string; disk: string };

/** Steps that change or read hosts, links and disks. */
export const machines: FamilySetUp = ({ engine }) => {
  const disk = (step: OnDisk): Disk => engine.host(step.host).disk(step.disk);
  return {
    steps: {
      hostOff: ({ host }: OnHost) => engine.host(host).turnOff(),
      hostOn: ({ host }: OnHost) => engine.host(host).turnOn(),
      setPstate: ({ host, pstate }: OnHost & { pstate: number }) => engine.host(host).setPstate(pstate),
      hostNow({ host }: OnHost) {
        const { isOn: on, speed, availability, load } = engine.host(host);
        return { on, speed, availability, load };
      },
      linkOff: ({ link }: OnLink) => engine.link(link).turnOff(),
      linkOn: ({ link }: OnLink) => engine.link(link).turnOn(),
      setLinkBandwidth: ({ link, value }: OnLink & { value: number }) => engine.link(link).setBandwidth(value),
      setLinkLatency: ({ link, value }: OnLink & { value: number }) => engine.link(link).setLatency(value),
      limitLinkConcurrency: ({ link, limit }: OnLink & { limit: number }) =>
        engine.link(link).setConcurrencyLimit(unlessNegative(limit)),
      linkNow({ link }: OnLink) {
        const { isOn: on, bandwidth, latency, load } = engine.link(link);
        return { on, bandwidth, latency, load };
      },
      rawDiskOff: (step: OnDisk) => disk(step).turnOff(),
      rawDiskOn: (step: OnDisk) => disk(step).turnOn(),
      setRawDiskBandwidth: (step: OnDisk & Parameters<Disk['setBandwidth']>[0]) => disk(step).setBandwidth(step),
    },
  };
};
