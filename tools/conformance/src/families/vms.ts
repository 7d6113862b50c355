import type { Vm, VmOptions } from '@sim/s4u';
import { named, unlessNegative, type Step } from '../case.js';
import type { FamilySetUp } from '../family.js';

type OnVm = { vm: string };
type VmEntry = VmOptions & { name: string; host: string; bound?: number; ramsize?: number; start?: boolean };

/** The key `vms`, and the steps on virtual machines. */
export const vms: FamilySetUp = (play) => {
  const { engine } = play;
  const made = new Map<string, Vm>();
  const vmOf = ({ vm }: OnVm): Vm => named(made, vm);

  function vmCreate({ name, host, bound, ramsize: ramSize, start = true, ...options }: VmEntry): void {
    const vm = engine.createVm(name, engine.host(host), { ...options, ramSize, cap: unlessNegative(bound) });
    made.set(name, vm);
    if (start) vm.start();
  }

  play.keys<{ vms: VmEntry[] }>().vms?.forEach(vmCreate);
  return {
    steps: {
      vmCreate,
      vmStart: (step: OnVm) => vmOf(step).start(),
      vmSuspend: (step: OnVm) => vmOf(step).suspend(),
      vmResume: (step: OnVm) => vmOf(step).resume(),
      vmShutdown: (step: OnVm) => vmOf(step).shutdown(),
      vmDestroy: (step: OnVm) => vmOf(step).destroy(),
      vmSetBound: (step: OnVm & { bound: number }) => vmOf(step).setCap(unlessNegative(step.bound)),
      vmMigrate: (step: OnVm & { to: string }) => vmOf(step).migrate(engine.host(step.to)),
      vmSpawn: (step: OnVm & { name: string; steps: Step[] }) =>
        void vmOf(step).spawn(step.name, play.codeOf(step.name, step.steps)),
      vmStatus: (step: OnVm) => ({ state: vmOf(step).state, host: vmOf(step).host.name }),
    },
  };
};
