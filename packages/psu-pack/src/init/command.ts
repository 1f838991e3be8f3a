import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { createProject } from '@ps2/project';
import { withDetails } from '@savekit/bytes';
import { addExamples, assertCanWrite, type Command, inform, print, writeOutput } from '@savekit/cli-kit';
import { listFolder } from '../project/disk-folder';

interface Flags {
  readonly name?: string;
  readonly title?: string;
  readonly force?: boolean;
}

/** A name that any card and any title can hold, from that of the folder. */
function nameFromFolder(folder: string): string {
  const plain = basename(resolve(folder)).normalize('NFD').replace(/\p{M}/gu, '');
  return (
    plain
      .replace(/[^\w. -]+/g, '_')
      .slice(0, 32)
      .trim() || 'APP_EXAMPLE'
  );
}

function run(folder: string, flags: Flags): void {
  assertCanWrite(join(folder, 'psu.toml'), flags);
  const existing = existsSync(folder) ? listFolder(folder).map(({ name }) => name) : [];
  const name = flags.name ?? nameFromFolder(folder);
  const files = withDetails({ path: folder }, () => createProject({ name, title: flags.title, existing }));
  for (const file of files) writeOutput(join(folder, file.name), file.data, flags);
  print(`${folder}: made ${files.map((file) => file.name).join(', ')}`);
  if (files.some((file) => file.name === 'BOOT.ELF')) {
    inform('BOOT.ELF is a placeholder: replace it with your program.');
  }
}

/** Defines `psu-pack init`. */
export function define(command: Command): void {
  command
    .argument('[folder]', 'the folder, which may already hold your ELF and icons', '.')
    .option('--name <name>', "the save's folder name on the card (default: from the folder)")
    .option('--title <title>', "the title in the console's browser (default: the name)")
    .option('-f, --force', 'replace an existing psu.toml; no other file is ever replaced')
    .action(run);
  addExamples(command, ['psu-pack init my-app', 'psu-pack init build --name APP_DEMO --title "My Demo"']);
}
