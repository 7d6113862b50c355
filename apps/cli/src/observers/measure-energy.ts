import { HostEnergyMeter, LinkEnergyMeter, WifiEnergyMeter } from '@sim/energy';
import type { Engine } from '@sim/s4u';
import { printNote } from '../output/print.js';
import { formatNumber } from '../output/table.js';
import type { Finish } from './observer.js';

const joules = (value: number): string => `${formatNumber(value)} J`;

/** Meters the whole platform, and gives what adds its joules to the summary. */
export function measureEnergy(engine: Engine): Finish {
  const hostMeter = new HostEnergyMeter(engine, { log: false });
  const linkMeter = new LinkEnergyMeter(engine);
  const wifiMeter = new WifiEnergyMeter(engine);
  // Reading every property now refuses a wrong one before a long run, not after it.
  linkMeter.total();
  wifiMeter.total();
  let undeclared = engine.platform.hostCount;
  for (const hosts = hostMeter.byHost()[Symbol.iterator](); !hosts.next().done;) undeclared--;
  if (undeclared > 0) {
    const example = '<prop id="wattage_per_state" value="100:120:200"/>';
    const which = `${undeclared} of ${engine.platform.hostCount} hosts`;
    printNote(`--energy counts 0 W for ${which}. Give each its idle, lowest and full power, as in ${example}.`);
  }

  return ({ rows, json, result }) => {
    const { total: hosts, used: usedHosts, unused: unusedHosts } = hostMeter.totals();
    const [links, wifi] = [linkMeter.total(), wifiMeter.total()];
    const total = hosts + links + wifi;
    const byUsedHost = Object.create(null) as Record<string, number>;
    for (const host of hostMeter.byHost()) if (host.isUsed) byUsedHost[host.name] = host.joules;
    json.energy = { total, hosts, usedHosts, unusedHosts, links, wifi, byUsedHost };
    rows.push(['Energy', joules(total)]);
    if (result.time > 0) rows.push(['Mean power', `${formatNumber(total / result.time)} W`]);
    const parts = { 'hosts that computed': usedHosts, 'other hosts': unusedHosts, links, wifi };
    for (const [part, value] of Object.entries(parts))
      if (value > 0 && value < total) rows.push([`Energy of ${part}`, joules(value)]);
  };
}
