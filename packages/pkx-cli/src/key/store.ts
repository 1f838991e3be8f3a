import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import type { KeyStore } from '@pkx/core';
import { folderKeyStore } from '@pkx/core/key-store/folder';
import { report } from '@savekit/cli-kit';

/** The flag that `keysOption` adds. */
export interface KeysFlag {
  readonly keys?: string;
}

function dataFolder(): string {
  const { APPDATA, XDG_DATA_HOME } = process.env;
  if (XDG_DATA_HOME && isAbsolute(XDG_DATA_HOME)) return XDG_DATA_HOME;
  if (process.platform === 'win32') return APPDATA || join(homedir(), 'AppData', 'Roaming');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Application Support' : '.local/share');
}

/** Where keys are kept: `--keys`, or a folder inside the user's data folder. */
export function keyFolder({ keys }: KeysFlag): string {
  return keys || join(dataFolder(), 'savekit', 'keys');
}

/** The store of the user's keys. */
export function openKeyStore(flags: KeysFlag): KeyStore {
  return folderKeyStore(keyFolder(flags), { onWarning: report });
}
