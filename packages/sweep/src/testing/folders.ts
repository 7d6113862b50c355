import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

export function newFolder(): string {
  folders.push(realpathSync(mkdtempSync(join(tmpdir(), 'sweep-'))));
  return folders[folders.length - 1];
}

/** Writes a sweep file beside an `app.ts` and a `p.xml`, and gives its path. */
export function sweepFile(description: object | string, folder = newFolder()): string {
  const text =
    typeof description === 'string'
      ? description
      : JSON.stringify({ app: 'app.ts', platform: 'p.xml', ...description });
  writeFileSync(join(folder, 'app.ts'), 'an application');
  writeFileSync(join(folder, 'p.xml'), 'a platform');
  writeFileSync(join(folder, 'study.json'), text);
  return join(folder, 'study.json');
}
