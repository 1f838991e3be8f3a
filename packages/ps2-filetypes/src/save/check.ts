import { type Finding, toFinding } from '@savekit/bytes';
import { checkIconSys } from '../icon-sys/check';
import { checkTitleCfg } from '../title-cfg/check';
import { nameProblem } from './name';
import { MODE, type Ps2Save, sizeOnCard } from './save';

/** The console uses 8,000 KB of an 8 MB card, and the first save also costs the root folder a cluster. */
const LARGEST_SAVE_KB = 8000 - 1;

function checkNames(save: Ps2Save): Finding[] {
  const findings: Finding[] = [];
  const folderProblem = nameProblem(save.name);
  if (folderProblem) findings.push({ severity: 'error', code: 'bad-name', path: '', ...folderProblem });
  const seen = new Set<string>();
  for (const { name } of [...save.files, ...(save.folders ?? [])]) {
    const problem = nameProblem(name);
    if (problem) findings.push({ severity: 'error', code: 'bad-name', path: name, ...problem });
    if (seen.has(name)) {
      const message = 'two files have this name, and a card holds only one';
      findings.push({ severity: 'error', code: 'duplicate-name', path: name, message, hint: 'remove one of them' });
    }
    seen.add(name);
  }
  return findings;
}

function checkSize(save: Ps2Save): Finding[] {
  const kilobytes = sizeOnCard(save) / 1024;
  if (kilobytes <= LARGEST_SAVE_KB) return [];
  const message = `the save takes ${kilobytes} KB, but an empty 8 MB card has room for ${LARGEST_SAVE_KB} KB`;
  const hint = 'leave files out or compress the ELF; otherwise it needs a larger card';
  return [{ severity: 'warning', code: 'too-large-for-card', path: '', message, hint }];
}

function checkFile(save: Ps2Save, path: string, check: (data: Uint8Array, save: Ps2Save) => Finding[]): Finding[] {
  const file = save.files.find(({ name }) => name === path);
  try {
    return file ? check(file.data, save) : [];
  } catch (error) {
    return [{ ...toFinding(error, path, 'warning'), code: 'unreadable-file' }];
  }
}

/** Findings about a file that the console or OPL looks for by its exact name. */
function checkPresence(save: Ps2Save, name: 'icon.sys' | 'title.cfg'): Finding[] {
  if (save.files.some((file) => file.name === name)) return [];
  const otherCase = save.files.find((file) => file.name.toLowerCase() === name)?.name;
  const rename = `rename "${otherCase}" to "${name}"; names on a memory card are case-sensitive`;
  if (name === 'title.cfg') {
    const message = 'OPL will not list this app, since it looks for "title.cfg"';
    return otherCase ? [{ severity: 'warning', code: 'no-title-cfg', path: otherCase, message, hint: rename }] : [];
  }
  // A PS1 save carries its title and icon inside its one file.
  if (save.mode & MODE.ps1) return [];
  const message = 'there is no icon.sys, so the console will show "Corrupted Data"';
  const hint = otherCase ? rename : 'add one, or have one made from an [icon_sys] table in psu.toml';
  return [{ severity: 'warning', code: 'no-icon-sys', path: '', message, hint }];
}

/** Finds what would make the console show "Corrupted Data", OPL miss an app, or a card refuse the save. Never throws. */
export function checkSave(save: Ps2Save): Finding[] {
  return [
    ...checkNames(save),
    ...checkPresence(save, 'icon.sys'),
    ...checkFile(save, 'icon.sys', checkIconSys),
    ...checkPresence(save, 'title.cfg'),
    ...checkFile(save, 'title.cfg', checkTitleCfg),
    ...checkSize(save),
  ];
}
