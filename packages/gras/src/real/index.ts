export { loadHostAddresses } from './addresses.js';
export { joinLaunch } from './join-launch.js';
export { launch } from './launch.js';
