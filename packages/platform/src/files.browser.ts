// Bundlers for browsers take this instead of load.ts and read-text-file.ts.
import { InputError } from '@sim/kernel';

function refuse(path: string): never {
  throw new InputError(
    `Cannot read ${path}: a browser has no files. Give its text to parsePlatform or parseDeployment.`,
  );
}

export { refuse as loadDeployment, refuse as loadPlatform, refuse as readTextFile };
