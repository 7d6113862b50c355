import { dirname, extname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { InputError, readTextFile } from '@sim/platform';
import type * as Esbuild from 'esbuild';
import { noteInputs } from '../output/input-files.js';
import { esbuild } from './esbuild.js';
import { isScript, SCRIPT } from './is-script.js';

const OWN_FOLDER = dirname(fileURLToPath(import.meta.url));

/** An application as one module. */
export interface CompiledApp {
  /** The path that the user gave. */
  readonly file: string;
  /** It imports packages by absolute URL and holds its source map, so it runs from any folder. */
  readonly code: string;
  /** The user's files that went into it. */
  readonly sources: readonly string[];
}

/** Where to look for a package, in order. The engine is sim's own, so its packages must be too, or `instanceof` fails. */
function searchFolders(name: string, importer: string): string[] {
  if (name.startsWith('@sim/')) return [OWN_FOLDER, importer];
  return /^zod($|\/)/.test(name) ? [importer, OWN_FOLDER] : [importer];
}

/** Leaves packages out of the bundle, so that each is loaded once. */
const packages: Esbuild.Plugin = {
  name: 'packages',
  setup(build) {
    build.onResolve({ filter: /^[^./]/ }, async ({ path: name, kind, resolveDir, pluginData }) => {
      if (pluginData === packages || kind === 'entry-point') return undefined;
      if (name.startsWith('file:')) return { path: fileURLToPath(name) };
      for (const folder of searchFolders(name, resolveDir)) {
        const { path, external } = await build.resolve(name, { kind, resolveDir: folder, pluginData: packages });
        if (external) return { path, external };
        if (!path) continue;
        if (/\.([cm]?ts|json)$/.test(path)) return { path };
        return { path: kind.startsWith('require') ? path : pathToFileURL(path).href, external: true };
      }
      const fix = name.startsWith('@sim/') ? 'Check its name.' : `Run "npm install" for it in ${resolveDir}.`;
      return { errors: [{ text: `Cannot find the package "${name}". ${fix}` }] };
    });
  },
};

/** Reads sources in any encoding, and lets each still know where it is. */
const sources: Esbuild.Plugin = {
  name: 'sources',
  setup(build) {
    build.onLoad({ filter: SCRIPT }, async ({ path }) => {
      const contents = readTextFile(path);
      const loader = extname(path).endsWith('ts') ? 'ts' : 'js';
      if (!/import\.meta|__dirname|__filename/.test(contents)) return { contents, loader };
      const [url, filename, folder] = [pathToFileURL(path).href, path, dirname(path)].map((s) => JSON.stringify(s));
      const define = {
        'import.meta.url': url,
        'import.meta.filename': filename,
        'import.meta.dirname': folder,
        __filename: filename,
        __dirname: folder,
      };
      const { code } = await esbuild.transform(contents, { loader, define, sourcefile: path, sourcemap: 'inline' });
      return { contents: code, loader: 'js' };
    });
  },
};

function describeMessage({ text, location }: Esbuild.Message): string {
  if (!location) return text;
  return `${location.file}:${location.line}:${location.column + 1}: ${text}\n  ${location.lineText.trim().slice(0, 200)}`;
}

/** Strips the types of a file, and joins it with those that it imports by relative path. */
export async function compileApp(file: string): Promise<CompiledApp> {
  if (!isScript(file)) {
    const hint = file.endsWith('.xml') ? ' Give XML files with --platform and --deployment.' : '';
    throw new InputError(`${file} is not an application: that is a .ts or .js file.${hint}`);
  }
  // For its message, should the file be missing.
  readTextFile(file);
  const entry = resolve(file);
  try {
    const { outputFiles, metafile } = await esbuild.build({
      entryPoints: [entry],
      outfile: 'app.mjs',
      write: false,
      bundle: true,
      metafile: true,
      format: 'esm',
      platform: 'node',
      target: `node${process.versions.node}`,
      conditions: [],
      sourcemap: 'inline',
      sourceRoot: pathToFileURL(`${process.cwd()}/`).href,
      absWorkingDir: process.cwd(),
      banner: {
        js: `import { createRequire as __simRequire } from 'node:module'; const require = __simRequire(${JSON.stringify(entry)});`,
      },
      logLevel: 'silent',
      plugins: [packages, sources],
    });
    const inputs = Object.keys(metafile.inputs).map((path) => resolve(path));
    noteInputs(inputs);
    return { file, code: outputFiles[0].text, sources: inputs };
  } catch (error) {
    const { errors } = error as Partial<Esbuild.BuildFailure>;
    throw errors ? new InputError(errors.slice(0, 20).map(describeMessage).join('\n')) : error;
  }
}
