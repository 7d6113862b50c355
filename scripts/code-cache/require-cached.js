// The build copies this into the entry of each bundled package, so paths are relative to that entry.
import nodeFs from 'node:fs';
import nodeVm from 'node:vm';

/**
 * Loads a CommonJS file in ASCII that requires nothing, with V8's code cache. A cache that is missing, or from another Node, only
 * costs time. Gives `undefined` under a test runner that has contexts of its own, and in a program that was bundled again.
 */
export function requireCached(file, cacheFile) {
  if (!import.meta.url || nodeVm.runInThisContext('Object') !== Object) return undefined;
  const [url, cacheUrl] = [new URL(file, import.meta.url), new URL(cacheFile, import.meta.url)];
  if (!nodeFs.existsSync(url)) return undefined;
  const script = new nodeVm.Script(`(function (module) {${nodeFs.readFileSync(url, 'latin1')}})`, {
    filename: url.href,
    cachedData: nodeFs.existsSync(cacheUrl) ? nodeFs.readFileSync(cacheUrl) : undefined,
  });
  const module = {};
  script.runInThisContext()(module);
  return module.exports;
}
