export { HostEnergyMeter, type HostEnergy, type HostEnergyTotals } from './host-energy-meter.js';
export { HostLoadMeter } from './host-load-meter.js';
export { LinkEnergyMeter } from './link-energy-meter.js';
export { LinkLoadMeter, type LinkLoad } from './link-load-meter.js';
export type { HostWattage, PstateWattage } from './wattages.js';
export { WifiEnergyMeter, type WifiFigures } from './wifi-energy-meter.js';
