import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type CommandName, type RunOptions, runCommand, runNode } from './command';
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

/** Runs each line of a page's `sh` blocks that starts with the command, in order, and gives what each printed. */
export function runCommandExamples(
  page: string,
  command: CommandName,
  options: RunOptions & { cwd: string },
): string[] {
  const blocks = readFileSync(repoPath(page), 'utf8').match(/^```sh\n.*?^```$/gms) ?? [];
  const lines = blocks.join('\n').matchAll(new RegExp(`^(?:npx )?${command} ([^#\\n]*)`, 'gm'));
  const expand = (word: string): string[] => {
    if (!word.endsWith('/*')) return [word.replaceAll('"', '')];
    return readdirSync(join(options.cwd, dirname(word))).map((name) => word.replace('*', name));
  };
  return [...lines].map(([line, words]) => {
    const { status, stdout, stderr } = runCommand(
      command,
      (words.match(/"[^"]*"|\S+/g) ?? []).flatMap(expand),
      options,
    );
    if (status !== 0) throw new Error(`"${line}" of ${page} failed:\n${stderr}`);
    return stdout;
  });
}
