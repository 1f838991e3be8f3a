// One file or one project needs no list: it opens at once.

import { SavekitError } from '@savekit/bytes';
import { describeRoot, isServed } from '../files/disk';
import { keepDropped } from '../files/dropped';
import { DISK, DROPPED, files, folderOf, nameOf } from '../files/files';
import type { PickedFile } from '../files/transfer';
import { hrefOf } from '../shell/route';
import { KINDS } from './found';
import { identify } from './identify';
import { identifyPokemon } from './identify-pokemon';
import { isProject } from './scan';

async function whyNot(path: string): Promise<SavekitError> {
  const { cause } = await identifyPokemon({ path, bytes: (await files.read(path)).bytes });
  const { message, hint } = cause ?? {
    message: 'this is no card, save, bank or Pokémon that Savekit knows',
    hint: 'if it is in a ZIP or another compressed file, unpack it first',
  };
  return new SavekitError('unknown-format', message, { path: nameOf(path), hint });
}

async function hrefOfFile(path: string): Promise<string> {
  const entry = (await files.list(folderOf(path))).find(({ name }) => name === nameOf(path));
  const [found] = await identify(files, path, entry?.size ?? 0);
  if (!found) throw await whyNot(path);
  return hrefOf(KINDS[found.kind].screen, path);
}

async function hrefOfFolder(path: string): Promise<string | undefined> {
  return isProject(await files.list(path)) ? hrefOf('project', path) : undefined;
}

/** On arriving from the address that savekit printed, opens the file or project that it serves. */
export async function openServed(): Promise<void> {
  if (!isServed || location.hash !== '') return;
  const { file } = await describeRoot();
  const href = await (file ? hrefOfFile(`${DISK}/${file}`) : hrefOfFolder(DISK));
  if (href && location.hash === '') location.replace(href);
}

/** Keeps dropped files for the list, and opens them if they are one file or one project. */
export async function openDropped(picked: readonly PickedFile[]): Promise<void> {
  if (picked.length === 0) throw new SavekitError('no-files', 'there are no files in that');
  keepDropped(picked);
  const [top, ...others] = new Set(picked.map(({ path }) => path.split('/')[0]));
  if (others.length > 0) return;
  const href = await (picked[0].path === top ? hrefOfFile : hrefOfFolder)(`${DROPPED}/${top}`);
  if (href) location.hash = href;
}
