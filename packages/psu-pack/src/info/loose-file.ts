// The files that a project or a save is made of, told apart by content.

import { readIconSys, readTitleCfg, TITLE_CFG_KEYS } from '@ps2/filetypes';
import { readPsuToml } from '@ps2/project';
import { readTextFile, SavekitError } from '@savekit/bytes';
import { inspectIcon, isIcon, isIconSys } from '@savekit/ps2-internal';

/** A file as `--json` prints it. */
export type Description = { readonly kind: string } & Readonly<Record<string, unknown>>;

const MAX_TEXT_BYTES = 2 ** 20;
const TOML_TABLE = /^[ \t]*(\[[ \t]*["']?(config|icon_sys)\b|config[ \t]*[.=])/m;

function describeText(bytes: Uint8Array): Description | undefined {
  const { text } = readTextFile(bytes);
  if (text.includes('\0')) return undefined;
  if (TOML_TABLE.test(text)) {
    const { config, icon_sys, rename, findings } = readPsuToml(bytes);
    return { kind: 'psu-toml', config, icon_sys, rename, findings };
  }
  const { entries, lineEnding } = readTitleCfg(bytes);
  const isKnown = Object.keys(entries).some((key) => Object.hasOwn(TITLE_CFG_KEYS, key));
  return isKnown ? { kind: 'title-cfg', entries, lineEnding } : undefined;
}

/** Describes an icon.sys, an icon, a psu.toml or a title.cfg. */
export function describeLooseFile(bytes: Uint8Array): Description {
  if (isIconSys(bytes)) {
    const { original, title, lines, icons, ...settings } = readIconSys(bytes);
    return { kind: 'icon-sys', title, lines, icons, ...settings };
  }
  if (isIcon(bytes)) return { kind: 'icon', ...inspectIcon(bytes) };
  const description = bytes.length <= MAX_TEXT_BYTES ? describeText(bytes) : undefined;
  if (description) return description;
  throw new SavekitError(
    'unknown-format',
    bytes.length === 0 ? 'the file is empty' : 'this is not a PS2 file that psu-pack knows',
    {
      hint: 'it reads PSU, MAX, CBS, XPS, PSV, memory cards, icons, icon.sys, title.cfg and psu.toml; unzip a download first',
    },
  );
}
