import { HostEnergyMeter } from '@sim/energy';
import { migrationInMiB, type Actor, type Engine, type Host, type Op, type Vm } from '@sim/s4u';
import * as z from 'zod';

const Params = z.strictObject({
  vms: z.int().positive().default(24),
  hours: z.int().positive().default(24),
  consolidate: z.boolean().default(true),
  dvfs: z.boolean().default(true),
});

const MINUTE = 60;
const HOUR = 3600;
const BOOT_TIME = 120;
/** The manager fills a core or a host up to this fraction. */
const HEADROOM = 0.8;

/** A customer's machine, which needs `peak` flops per second at noon and a fifth of that at midnight. */
interface Tenant {
  readonly vm: Vm;
  readonly peak: number;
}

const demand = ({ peak }: Tenant, date: number): number => peak * (0.6 - 0.4 * Math.cos((Math.PI * date) / 12 / HOUR));
/** The most that it needs in the hour that starts at that date. */
const need = (tenant: Tenant, date: number): number => Math.max(demand(tenant, date), demand(tenant, date + HOUR));

/** First fit: each tenant goes to the first host with room for it, or else to the least loaded. */
function pack(tenants: readonly Tenant[], hosts: readonly Host[], date: number): Host[] {
  const room = hosts.map((host) => HEADROOM * host.cores * host.speeds[0]);
  return tenants.map((tenant) => {
    const fitting = room.findIndex((flops) => flops >= need(tenant, date));
    const chosen = fitting >= 0 ? fitting : room.indexOf(Math.max(...room));
    room[chosen] -= need(tenant, date);
    return hosts[chosen];
  });
}

/** The slowest pstate that serves each of these needs on a core, and all of them together. */
function slowestPstate({ speeds, cores }: Host, needs: readonly number[]): number {
  const perCore = Math.max(...needs, needs.reduce((sum, flops) => sum + flops, 0) / cores);
  const slowest = speeds.findLastIndex((speed) => speed > 0 && HEADROOM * speed >= perCore);
  return Math.max(0, slowest);
}

/** A boot is some time in a pstate of speed 0, if the platform has one. */
function* boot(self: Actor, hosts: readonly Host[]): Op<void> {
  for (const host of hosts) {
    host.setPstate(Math.max(0, host.speeds.indexOf(0)));
    host.turnOn();
  }
  if (hosts.length > 0) yield* self.sleep(BOOT_TIME);
  for (const host of hosts) host.setPstate(0);
}

/** Each hour, a manager packs virtual machines onto few hosts, turns the others off, and slows down those that it can. */
export default function consolidation(engine: Engine, params: unknown): () => object {
  const { vms, hours, consolidate, dvfs } = Params.parse(params);
  const { hosts } = engine;
  const meter = new HostEnergyMeter(engine, { log: false });
  let [migrations, lateMinutes] = [0, 0];

  const tenants = Array.from({ length: vms }, (_, i): Tenant => {
    // 2 GiB of RAM go over at 500 MiB/s, and a busy core dirties pages at 30 % of that.
    const vm = engine.createVm(`vm-${i}`, hosts[i % hosts.length], migrationInMiB(2048, 500, 30));
    const tenant = { vm, peak: engine.random.uniform(0.5e9, 1.5e9) };
    vm.start();
    vm.spawn('service', function* (self) {
      for (let date = 0; date < hours * HOUR; date += MINUTE) {
        yield* self.execute(demand(tenant, date) * MINUTE);
        if (engine.now > date + MINUTE) lateMinutes++;
        yield* self.sleepUntil(date + MINUTE);
      }
    });
    return tenant;
  });
  const guestsOf = (host: Host): Tenant[] => tenants.filter(({ vm }) => vm.host === host);

  function* repack(self: Actor, date: number): Op<void> {
    const plan = pack(tenants, hosts, date);
    const asleep = hosts.filter((host) => !host.isOn && plan.includes(host));
    yield* boot(self, asleep);
    for (const [i, { vm }] of tenants.entries()) {
      if (vm.host === plan[i]) continue;
      yield* vm.migrate(plan[i]);
      migrations++;
    }
    for (const host of hosts) if (host !== self.host && guestsOf(host).length === 0) host.turnOff();
  }

  hosts[0].spawn('manager', function* (self) {
    for (let date = 0; date < hours * HOUR; date += HOUR) {
      yield* self.sleepUntil(date);
      // Full speed while machines move, as a host may hold its old guests and its new ones for a while.
      for (const host of hosts) host.setPstate(0);
      if (consolidate) yield* repack(self, date);
      const awake = hosts.filter((host) => host.isOn);
      for (const host of dvfs ? awake : []) {
        const needs = guestsOf(host).map((tenant) => need(tenant, date));
        host.setPstate(slowestPstate(host, needs));
      }
      self.log.info(`hour ${date / HOUR}: ${awake.length} hosts on, in pstates ${awake.map(({ pstate }) => pstate)}`);
    }
  });

  return () => ({ kWh: meter.totals().total / 3.6e6, migrations, lateMinutes });
}
