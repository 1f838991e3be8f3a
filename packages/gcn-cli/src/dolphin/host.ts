import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import type { Host } from './user-folders';

const PROGRAM_NAMES = ['Dolphin.exe', 'dolphin-emu'];

const MAC_PROGRAM_FOLDER = '/Applications';

/** The values that `reg query` printed, by name. */
export function parseRegistry(printed: string): Record<string, string> {
  const values = [...printed.matchAll(/^ +(\S+) +REG_\w+ +(.*?)\s*$/gm)];
  return Object.fromEntries(values.map(([, name, value]) => [name, value]));
}

function readRegistry(): Record<string, string> {
  // By its full path, since Windows would look for the program in the current folder first.
  const reg = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'reg.exe');
  const { stdout } = spawnSync(reg, ['query', 'HKCU\\Software\\Dolphin Emulator'], { encoding: 'utf8', timeout: 5000 });
  return parseRegistry(stdout ?? '');
}

function programFoldersOnPath(): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const programs = folders.flatMap((folder) => PROGRAM_NAMES.map((name) => join(folder, name))).filter(existsSync);
  return programs.map((program) => dirname(realpathSync(program)));
}

/** This computer. */
export function currentHost(): Host {
  const { platform, env } = process;
  return {
    platform,
    env,
    home: homedir(),
    programFolders: [process.cwd(), ...programFoldersOnPath(), ...(platform === 'darwin' ? [MAC_PROGRAM_FOLDER] : [])],
    registry: platform === 'win32' ? readRegistry() : {},
  };
}
