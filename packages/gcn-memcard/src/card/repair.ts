// A repair writes new tables around the saves' data, which stays where it is.

import { copyBytes, type Finding } from '@savekit/bytes';
import { PLACEMENT } from '../save/entry';
import type { GcSave } from '../save/save';
import { salvageLocated } from './access';
import { isFree } from './block-table';
import { imageStartingWith, SYSTEM_BLOCKS } from './header';
import { arePresent, type Located, type Survey, surveyCard } from './survey';
import { availableBlocks, claim, emptyVolume, finishFreshVolume, store, unusedSlots, type Volume } from './volume';

/** A repaired card, and what it took. */
export interface RepairResult {
  /** A card in which `checkCard` finds no error. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** What was put right for certain. */
  readonly mended: readonly Finding[];
  /** The damage that could not be undone: an error if the save was taken off the card, a warning if it was kept. */
  readonly lost: readonly Finding[];
  /** What is left of the saves that were taken off the card. Their data may be short or wrong. */
  readonly remains: readonly GcSave[];
}

const TAKEN_OFF = 'the save was taken off the card';
const GUESSED = 'the save was taken to lie in one run of blocks; try it in the game';

/** The findings after which the data that was kept may still be wrong. */
const DOUBTS: ReadonlyMap<string, string> = new Map([
  ['bad-header', 'it was resealed as it was; a physical card, F-Zero GX and PSO may not accept its serial'],
  ['bad-table', 'it was rebuilt from them; try each save in its game'],
  ['cross-link', 'the save was kept, but its data may be wrong; try it in the game'],
]);

/** A save to keep, and its slot in the new directory. */
type Salvage = Located & { readonly slot: Uint8Array };

/** Keeps a save in these blocks, where its data lies, unless another has taken one of them. */
function keepInPlace(volume: Volume, { slot, entry }: Salvage, chain: readonly number[]): boolean {
  if (!chain.every((block) => isFree(volume.table, block))) return false;
  claim(volume, slot, entry, chain);
  return true;
}

/** Gives a cross-linked save blocks of its own, if there is room. */
function keepCopy(volume: Volume, survey: Survey, save: Salvage): boolean {
  if (availableBlocks(volume) < save.chain.length) return false;
  store(volume, save.slot, save.entry, salvageLocated(survey, save).data);
  return true;
}

/** Nearly every save lies in one run of blocks. Keeps a broken one so, if what is left of its chain agrees. */
function keepAsOneRun(volume: Volume, survey: Survey, save: Salvage): boolean {
  const { firstBlock, blockCount } = PLACEMENT.read(save.entry);
  if (firstBlock < SYSTEM_BLOCKS || blockCount < 1 || blockCount > survey.blocks) return false;
  const run = Array.from({ length: blockCount }, (_, index) => firstBlock + index);
  const agrees = save.chain.every((block, index) => block === run[index]);
  return agrees && arePresent(survey, run) && keepInPlace(volume, save, run);
}

/** Puts every save that it can on an empty volume, in the same order. Gives those that it dropped or guessed at. */
function salvage(volume: Volume, survey: Survey): { dropped: Located[]; guessed: Located[] } {
  const slots = unusedSlots(volume);
  const found = [...survey.saves, ...survey.orphans];
  const saves = found.slice(0, slots.length).map((save, index) => ({ ...save, slot: slots[index] }));
  const dropped = found.slice(slots.length);
  const guessed: Located[] = [];

  const displaced = saves.filter((save) => save.isWhole && !keepInPlace(volume, save, save.chain));
  // Guesses come before copies, which could overwrite the blocks that a guess needs.
  for (const save of saves.filter(({ isWhole }) => !isWhole)) {
    (keepAsOneRun(volume, survey, save) ? guessed : dropped).push(save);
  }
  for (const save of displaced) if (!keepCopy(volume, survey, save)) dropped.push(save);
  return { dropped, guessed };
}

function remainsOf(survey: Survey, save: Located): GcSave[] {
  const missing = save.chain.findIndex((block) => !arePresent(survey, [block]));
  const chain = missing < 0 ? save.chain : save.chain.slice(0, missing);
  if (chain.length === 0) return [];
  const salvaged = salvageLocated(survey, { ...save, chain });
  return [{ ...salvaged, data: copyBytes(salvaged.data) }];
}

/** What became of a fault, if it was not put right for certain. */
function lossOf(fault: Finding, dropped: readonly Located[], guessed: readonly Located[]): Finding | undefined {
  const hasFault = ({ findings }: Located): boolean => findings.includes(fault);
  if (dropped.some(hasFault)) return { ...fault, severity: 'error', hint: TAKEN_OFF };
  const hint = guessed.some(hasFault) ? GUESSED : DOUBTS.get(fault.code);
  return hint === undefined ? undefined : { ...fault, severity: 'warning', hint };
}

/** Mends a card and keeps every save that can be found. A sound card comes back as an unchanged copy. */
export function repairCard(image: Uint8Array): RepairResult {
  const survey = surveyCard(image);
  // Of two saves with one name, only their owner can say which to keep.
  const faults = survey.findings.filter(({ code }) => code !== 'duplicate-name');
  if (faults.length === 0) return { bytes: copyBytes(image), mended: [], lost: [], remains: [] };

  const volume = emptyVolume(imageStartingWith(image, survey.blocks), survey.blocks);
  const { dropped, guessed } = salvage(volume, survey);
  const losses = faults.map((fault) => lossOf(fault, dropped, guessed));
  return {
    bytes: finishFreshVolume(volume),
    mended: faults.filter((_, index) => !losses[index]),
    lost: losses.filter((loss) => loss !== undefined),
    remains: dropped.flatMap((save) => remainsOf(survey, save)),
  };
}
