import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type GcSave, readSave, saveFileName, saveId, writeSave } from '@gcn/memcard';
import { SavekitError } from '@savekit/bytes';
import { editInPlace, withFileErrors, writeOutput } from '@savekit/cli-kit';
import type { Change, ChangeFlags } from '@savekit/cli-kit/card';
import type { GciFile, Scan } from './scan';

/** A change to one file that has been made: where it left the old contents, and how to take it back. */
interface Done {
  readonly backup?: string | undefined;
  undo(): void;
}

/** Makes each change in turn. If one fails, as on a full disk, those before it are taken back. */
function allOrNothing(steps: readonly (() => Done)[]): Change {
  const done: Done[] = [];
  try {
    for (const step of steps) done.push(step());
  } catch (error) {
    for (const { undo } of done.reverse()) undo();
    throw error;
  }
  return { backups: done.flatMap(({ backup }) => backup ?? []) };
}

/** Hands out file names that nothing in the folder has, in any case. `vary` gives the nth choice of name, from 0. */
function nameGiver({ names }: Scan): (vary: (attempt: number) => string) => string {
  const fold = (name: string): string => name.normalize('NFC').toLowerCase();
  const taken = new Set(names.map(fold));
  return (vary) => {
    let attempt = 0;
    while (taken.has(fold(vary(attempt)))) attempt++;
    taken.add(fold(vary(attempt)));
    return vary(attempt);
  };
}

function assertNoDuplicate({ loaded }: Scan, saves: readonly GcSave[], { replace }: ChangeFlags): void {
  const ids = saves.map(saveId);
  const repeated = ids.find((id, index) => ids.indexOf(id) < index);
  if (repeated !== undefined) {
    throw new SavekitError('duplicate-name', `"${repeated}" is given twice`, {
      hint: 'a card holds one save of each name; choose one of them',
    });
  }
  const twin = loaded.find(({ id }) => ids.includes(id));
  if (twin && !replace) {
    throw new SavekitError('duplicate-name', `the folder already has "${twin.id}", in "${twin.file}"`, {
      hint: 'remove it first, or pass --replace',
    });
  }
}

function createFile(path: string, bytes: Uint8Array): Done {
  writeOutput(path, bytes);
  return { undo: () => rmSync(path) };
}

function replaceFile(path: string, old: GciFile, bytes: Uint8Array, { backup }: ChangeFlags): Done {
  return {
    backup: editInPlace(path, bytes, { original: old.bytes, backup, verify: readSave }),
    undo: () => writeOutput(path, old.bytes, { force: true }),
  };
}

/** Writes saves into a folder under Dolphin's names. A replaced save keeps its file's name. */
export function addToFolder(folder: string, scan: Scan, saves: readonly GcSave[], flags: ChangeFlags): Change {
  assertNoDuplicate(scan, saves, flags);
  const freeName = nameGiver(scan);
  const steps = saves.map((save) => {
    const bytes = writeSave(save);
    const old = scan.loaded.find(({ id }) => id === saveId(save));
    if (old) return () => replaceFile(join(folder, old.file), old, bytes, flags);
    const file = freeName((zeros) => saveFileName(save).replace(/\.gci$/, `${'0'.repeat(zeros)}.gci`));
    return () => createFile(join(folder, file), bytes);
  });
  return allOrNothing(steps);
}

function moveFile(from: string, to: string): Done {
  withFileErrors('write', from, () => renameSync(from, to));
  return { backup: to, undo: () => renameSync(to, from) };
}

/** Renames saves' files to `.deleted`, as Dolphin does. Repeats go too, or they would take the save's place. */
export function removeFromFolder(folder: string, scan: Scan, ids: readonly string[], flags: ChangeFlags): Change {
  const freeName = nameGiver(scan);
  const doomed = [...scan.loaded, ...scan.repeats].filter(({ id }) => ids.includes(id));
  const steps = doomed.map(({ file }) => {
    const deleted = freeName((attempt) => (attempt === 0 ? `${file}.deleted` : `${file}.${attempt + 1}.deleted`));
    return () => moveFile(join(folder, file), join(folder, deleted));
  });
  const change = allOrNothing(steps);
  if (flags.backup !== false) return change;
  for (const path of change.backups) withFileErrors('write', path, () => rmSync(path));
  return { backups: [] };
}
