// A GCI folder is Dolphin's other kind of card: one .gci file a save. Dolphin loads only that extension,
// knows each save by its header and not by its file's name, and passes over a second file of the same save.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { detectSave, type GcSave, readSave, saveId } from '@gcn/memcard';
import { type Finding, SavekitError, toFinding } from '@savekit/bytes';
import { withFileErrors } from '@savekit/cli-kit';
import { readCardFile } from '../card/source';

/** A .gci file of a folder. */
export interface GciFile {
  readonly file: string;
  readonly id: string;
  readonly bytes: Uint8Array;
  readonly save: GcSave;
}

/** What a folder holds. */
export interface Scan {
  /** The name of everything in it. */
  readonly names: readonly string[];
  /** The files that Dolphin would load. */
  readonly loaded: readonly GciFile[];
  /** Further files of those same saves. */
  readonly repeats: readonly GciFile[];
  readonly findings: readonly Finding[];
}

/** macOS leaves a `._` file beside each real one on foreign disks. */
const isSidecar = (name: string): boolean => name.startsWith('._');

function readGci(folder: string, file: string): GciFile {
  const bytes = readCardFile(join(folder, file));
  const save = readSave(bytes);
  if (detectSave(bytes) !== 'gci') {
    throw new SavekitError('not-loaded', `it is really a .${detectSave(bytes)} file, which Dolphin does not load`, {
      hint: 'move it out of the folder, and put it back with add',
    });
  }
  return { file, id: saveId(save), bytes, save };
}

const warning = (file: string, code: string, message: string, hint: string): Finding => ({
  severity: 'warning',
  code,
  path: file,
  message,
  hint,
});

/** Reads every .gci file of a folder, in the order of their names. */
export function scanFolder(folder: string): Scan {
  const names = withFileErrors('read', folder, () => readdirSync(folder).sort());
  const loaded: GciFile[] = [];
  const repeats: GciFile[] = [];
  const findings: Finding[] = [];
  for (const file of names.filter((name) => !isSidecar(name))) {
    if (/\.(gcs|sav)$/i.test(file)) {
      findings.push(warning(file, 'not-loaded', 'only .gci files count in a folder', 'give this file itself to add'));
    }
    if (!/\.gci$/i.test(file)) continue;
    try {
      const gci = readGci(folder, file);
      const first = loaded.find(({ id }) => id === gci.id);
      (first ? repeats : loaded).push(gci);
      if (first) {
        const message = `it is passed over, since "${first.file}" is the same save`;
        findings.push(warning(file, 'duplicate-name', message, 'move the one that you do not want out of the folder'));
      }
    } catch (error) {
      findings.push({ ...toFinding(error), path: file });
    }
  }
  return { names, loaded, repeats, findings };
}
