// Where Dolphin keeps its user folder. An installed Dolphin takes the first place that applies; a portable
// one and the Flatpak have their own, and one machine may have all three.

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isFolder } from '@savekit/cli-kit';

/** What the search needs to know of this computer. */
export interface Host {
  readonly platform: NodeJS.Platform;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly home: string;
  /** Folders in which Dolphin's program may be: the current one, and those on the PATH that hold it. */
  readonly programFolders: readonly string[];
  /** The values under `HKCU\Software\Dolphin Emulator`, on Windows. */
  readonly registry: Readonly<Record<string, string | undefined>>;
}

/** One user folder: where its `GC` folder is, and its Dolphin.ini. */
export interface UserFolder {
  readonly data: string;
  readonly ini: string;
}

const whole = (data: string): UserFolder => ({ data, ini: join(data, 'Config', 'Dolphin.ini') });

const split = (dataHome: string, configHome: string): UserFolder => ({
  data: join(dataHome, 'dolphin-emu'),
  ini: join(configHome, 'dolphin-emu', 'Dolphin.ini'),
});

function onWindows({ env, home, registry }: Host): UserFolder[] {
  if (registry.UserConfigPath) return [whole(registry.UserConfigPath)];
  // OneDrive moves the Documents folder into its own.
  const old = [home, env.OneDrive ?? home].map((root) => join(root, 'Documents', 'Dolphin Emulator')).find(isFolder);
  return [whole(old ?? join(env.APPDATA || join(home, 'AppData', 'Roaming'), 'Dolphin Emulator'))];
}

function onMac({ env, home }: Host): UserFolder[] {
  return [whole(env.DOLPHIN_EMU_USERPATH || join(home, 'Library', 'Application Support', 'Dolphin'))];
}

function onAndroid(): UserFolder[] {
  return ['/sdcard/Android/data/org.dolphinemu.dolphinemu/files', '/sdcard/dolphin-emu'].map(whole);
}

function nativeOnLinux({ env, home }: Host): UserFolder {
  if (env.DOLPHIN_EMU_USERPATH) return whole(env.DOLPHIN_EMU_USERPATH);
  const old = join(home, '.dolphin-emu');
  if (isFolder(old)) return whole(old);
  return split(env.XDG_DATA_HOME || join(home, '.local', 'share'), env.XDG_CONFIG_HOME || join(home, '.config'));
}

function onLinux(host: Host): UserFolder[] {
  const flatpak = join(host.home, '.var', 'app', 'org.DolphinEmu.dolphin-emu');
  return [nativeOnLinux(host), split(join(flatpak, 'data'), join(flatpak, 'config'))];
}

const INSTALLED: Partial<Record<NodeJS.Platform, (host: Host) => UserFolder[]>> = {
  win32: onWindows,
  darwin: onMac,
  android: onAndroid,
};

/** The user folder that a Dolphin in `folder` keeps beside itself, if it does. */
function portableIn(folder: string, { platform, registry }: Host): UserFolder[] {
  const isMarked = existsSync(join(folder, 'portable.txt')) || Number(registry.LocalUserConfig ?? 0) !== 0;
  // Linux spells it in lower case, but a Windows Dolphin may be run there, or sit on a shared disk.
  const places = isMarked ? ['user', 'User'] : [];
  if (platform === 'linux') places.push('user');
  if (platform === 'darwin') places.push(join('Contents', 'Resources', 'User'));
  const found = places.map((place) => join(folder, place)).find(isFolder);
  return found ? [whole(found)] : [];
}

/** Every user folder that a Dolphin on this computer would use, whether or not it exists yet. */
export function userFolders(host: Host): UserFolder[] {
  const portable = host.programFolders.flatMap((folder) => portableIn(folder, host));
  return [...portable, ...(INSTALLED[host.platform] ?? onLinux)(host)];
}

/** The user folder that someone means by `folder`: itself, or that of the portable Dolphin in it. */
export function namedUserFolder(folder: string, host: Host): UserFolder {
  return portableIn(folder, host)[0] ?? whole(folder);
}

/** The folder from which relative paths in Dolphin.ini start: a portable Dolphin's own. */
export function programFolderOf({ data }: UserFolder): string {
  return dirname(data);
}
