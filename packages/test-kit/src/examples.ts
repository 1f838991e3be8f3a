import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runNode } from './command';
import { repoPath } from './repo';
import { scratchFolder } from './scratch';

function linkPackages(folder: string): void {
  for (const entry of readdirSync(repoPath('packages'))) {
    const manifest = repoPath(`packages/${entry}/package.json`);
    if (!existsSync(manifest)) continue;
    const link = join(folder, 'node_modules', JSON.parse(readFileSync(manifest, 'utf8')).name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(dirname(manifest), link, 'junction');
  }
}

/** Runs each `js` block of a Markdown page against the built packages, in one folder holding `files`. Gives what each printed. */
export function runExamples(page: string, files: Record<string, string | Uint8Array> = {}): string[] {
  const folder = scratchFolder(files);
  linkPackages(folder);
  return [...readFileSync(repoPath(page), 'utf8').matchAll(/^```js\n(.*?)^```$/gms)].map(([, code], index) => {
    writeFileSync(join(folder, 'example.mjs'), code);
    const { status, stdout, stderr } = runNode(['example.mjs'], { cwd: folder });
    if (status !== 0) throw new Error(`Example ${index + 1} of ${page} failed:\n${stderr}`);
    return stdout;
  });
}
