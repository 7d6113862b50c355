import type { Observer } from './observer.js';

/** `--energy`: the joules of hosts, links and wifi cells. */
export const energy: Observer<{ energy?: boolean }> = {
  addOptions: (command) => void command.option('--energy', "measure joules, from the platform's wattage properties"),
  async attach(engine, flags) {
    if (!flags.energy) return undefined;
    const { measureEnergy } = await import('./measure-energy.js');
    return measureEnergy(engine);
  },
};
