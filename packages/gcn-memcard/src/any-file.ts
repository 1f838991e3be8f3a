// For programs that care about a game's data, and not about the card or wrapper around it.

import { copyBytes, type Finding, SavekitError } from '@savekit/bytes';
import { findLocated, notFound, readLocated, surveyForReading, surveyForWriting } from './card/access';
import { detectCard } from './card/frame';
import { isDamaged } from './card/survey';
import { writeBlocks } from './card/volume';
import { BLOCK_SIZE, type GcSave, saveId } from './save/save';
import { detectSave, readSave } from './save/single';

function isCard(file: Uint8Array): boolean {
  if (detectSave(file)) return false;
  if (detectCard(file)) return true;
  throw new SavekitError('unknown-format', 'this is not a GameCube memory card, nor a GCI, GCS or SAV save', {
    hint: 'check that this is the file you meant, and that it is whole',
  });
}

/** The save of a .gci, .gcs or .sav, or the readable saves of a card with what is wrong with it. Data may be a view of `file`. */
export function readSaves(file: Uint8Array): { saves: GcSave[]; findings: Finding[] } {
  if (!isCard(file)) return { saves: [readSave(file)], findings: [] };
  const survey = surveyForReading(file);
  const saves = survey.saves.filter((save) => !isDamaged(save)).map((save) => readLocated(survey, save));
  return { saves, findings: [...survey.findings] };
}

function assertLength(data: Uint8Array, length: number): void {
  if (data.length === length) return;
  throw new SavekitError('wrong-length', `the save has ${length} bytes of data, not ${data.length}`, {
    key: 'data',
    hint: 'to change its size, replace the whole save with addSaves or writeSave',
  });
}

/** A copy of a card or single-save file in which one save has new data of the same length. No other byte changes. */
export function replaceSaveData(file: Uint8Array, id: string, data: Uint8Array): Uint8Array<ArrayBuffer> {
  const edited = copyBytes(file);
  if (isCard(file)) {
    const { chain } = findLocated(surveyForWriting(file), id);
    assertLength(data, chain.length * BLOCK_SIZE);
    writeBlocks(edited, chain, data);
  } else {
    const save = readSave(edited);
    if (saveId(save) !== id) throw notFound(id);
    assertLength(data, save.data.length);
    save.data.set(data);
  }
  return edited;
}
