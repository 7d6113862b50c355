import { UsageError } from '@sim/s4u';

function needsNode(): never {
  throw new UsageError('A browser can simulate processes, but running them for real needs Node.');
}

export { needsNode as joinLaunch, needsNode as launch, needsNode as loadHostAddresses };
