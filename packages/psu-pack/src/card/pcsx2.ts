// Where PCSX2 keeps its cards.

import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { readTextFile } from '@savekit/bytes';
import { isFolder, listFolder, withFileErrors } from '@savekit/cli-kit';
import { readIni } from '@savekit/cli-kit/card';
import { isCardPath } from './open';

/** What decides the places to look in. */
export interface Host {
  readonly platform: NodeJS.Platform;
  readonly env: NodeJS.ProcessEnv;
  readonly home: string;
  readonly cwd: string;
}

function installedRoots({ platform, env, home }: Host): string[] {
  if (platform === 'win32')
    return [home, env.OneDrive || join(home, 'OneDrive')].map((at) => join(at, 'Documents/PCSX2'));
  if (platform === 'darwin') return [join(home, 'Library/Application Support/PCSX2')];
  const config = env.XDG_CONFIG_HOME || join(home, '.config');
  return [join(config, 'PCSX2'), join(config, 'pcsx2'), join(home, '.var/app/net.pcsx2.PCSX2/config/PCSX2')];
}

/** A portable copy can be anywhere, so it is found only from its own folder. An AppImage keeps its data in PCSX2/. */
function portableRoots({ cwd }: Host): string[] {
  const names = listFolder(cwd);
  if (names.includes('portable.txt')) {
    const path = join(cwd, 'portable.txt');
    const { text } = readTextFile(withFileErrors('read', path, () => readFileSync(path)));
    return [resolve(cwd, text.trim())];
  }
  if (names.includes('portable.ini')) return [cwd];
  return isFolder(join(cwd, 'PCSX2/inis')) ? [join(cwd, 'PCSX2')] : [];
}

/** A root's folder of cards, and the cards that its slots name, which may lie elsewhere. */
function placesIn(root: string): { folder: string; named: string[] } {
  const ini = readIni(join(root, 'inis/PCSX2.ini')) ?? readIni(join(root, 'inis/PCSX2_ui.ini'));
  const folder = resolve(root, ini?.get('Folders', 'MemoryCards') ?? 'memcards');
  const named = ['Slot1_Filename', 'Slot2_Filename'].flatMap((key) => ini?.get('MemoryCards', key) ?? []);
  return { folder, named: named.map((name) => resolve(folder, name)) };
}

const thisHost = (): Host => ({ platform: process.platform, env: process.env, home: homedir(), cwd: process.cwd() });

/** The cards in PCSX2's usual places, each once, and the folders that were searched. */
export function findPcsx2Cards(host: Host = thisHost()): { cards: string[]; searched: string[] } {
  const places = [...portableRoots(host), ...installedRoots(host)].map(placesIn);
  const candidates = places.flatMap(({ folder, named }) => {
    const names = listFolder(folder).filter((name) => !/^\.|\.bak$/.test(name));
    return [...names.map((name) => join(folder, name)), ...named];
  });
  const byRealPath = new Map<string, string>();
  for (const path of candidates.filter((each) => existsSync(each) && isCardPath(each))) {
    const real = realpathSync.native(path);
    if (!byRealPath.has(real)) byRealPath.set(real, path);
  }
  return { cards: [...byRealPath.values()], searched: places.map(({ folder }) => folder) };
}
