/// <reference path="./templates.d.ts" />

import { editTitleCfg, layOutTitle, writeIcon } from '@ps2/filetypes';
import { encodeUtf8 } from '@savekit/bytes';
import { assertName } from '@savekit/ps2-internal';
import PSU_TOML_TEMPLATE from '../../../../assets/templates/psu.toml?raw';
import TITLE_CFG_TEMPLATE from '../../../../assets/templates/title.cfg?raw';
import type { MemoryFile } from '../project/memory-folder';
import { sortByName } from '../project/select';
import { PSU_TOML_NAME } from '../psu-toml/locate';
import { editPsuToml } from '../psu-toml/write';
import { cardIcon } from './card-icon';
import { placeholderElf } from './placeholder-elf';

/** What a new project starts from. */
export interface NewProject {
  /** The save's folder name on the card. */
  readonly name: string;
  /** The title in the console's browser; the name by default. */
  readonly title?: string | undefined;
  /** The names of the files already in the folder. An ELF, icon, icon.sys or title.cfg among them is used as it is. */
  readonly existing?: readonly string[];
}

function startingToml(name: string, title: string, icons: readonly string[], hasIconSys: boolean): string {
  // The table would override the project's own icon.sys.
  if (hasIconSys) return editPsuToml(PSU_TOML_TEMPLATE.split('\n[icon_sys]')[0], { config: { name } });
  // One icon is found by default, and so are the three customary ones. Otherwise the choice has to be written down.
  const pick = (customary: string): string => (icons.includes(customary) ? customary : icons[0]);
  const named = { list_icon: pick('list.icn'), copy_icon: pick('copy.icn'), delete_icon: pick('del.icn') };
  if (icons.length < 2) return editPsuToml(PSU_TOML_TEMPLATE, { config: { name }, icon_sys: { title } });
  return editPsuToml(PSU_TOML_TEMPLATE.split('\n# To use a picture')[0], {
    config: { name },
    icon_sys: { title, ...named },
  });
}

/** The files to add to a folder so that it packs without warnings: psu.toml, and whatever else it lacks. */
export function createProject({ name, title = name, existing = [] }: NewProject): MemoryFile[] {
  assertName(name);
  layOutTitle(title);
  const visible = sortByName(existing.filter((file) => !file.startsWith('.')).map((file) => ({ name: file })));
  const matching = (pattern: RegExp): string[] => visible.map((file) => file.name).filter((file) => pattern.test(file));
  const hasIconSys = matching(/^icon\.sys$/i).length > 0;
  const icons = matching(/\.ic[no]$/i);

  const files = [{ name: PSU_TOML_NAME, data: encodeUtf8(startingToml(name, title, icons, hasIconSys)) }];
  if (matching(/^title\.cfg$/i).length === 0) {
    const [program] = [...matching(/^boot\.elf$/i), ...matching(/\.elf$/i)];
    const oneLine = title.replace(/\s+/g, ' ').trim();
    const entries = { title: oneLine, Title: oneLine, boot: program ?? 'BOOT.ELF' };
    files.push({ name: 'title.cfg', data: editTitleCfg(encodeUtf8(TITLE_CFG_TEMPLATE), entries) });
    if (!program) files.push({ name: entries.boot, data: placeholderElf() });
  }
  if (!hasIconSys && icons.length === 0) files.push({ name: 'icon.icn', data: writeIcon(cardIcon()) });
  return files;
}
