// A repair writes new tables around the saves' data, which stays where it is.

import { copyBytes, type Finding } from '@savekit/bytes';
import { PLACEMENT } from '../save/entry';
import { readLocated } from './access';
import { isFree } from './block-table';
import { imageStartingWith, SYSTEM_BLOCKS } from './header';
import { arePresent, type Located, type Survey, surveyCard } from './survey';
import { availableBlocks, claim, emptyVolume, finishFreshVolume, store, unusedSlots, type Volume } from './volume';

/** What a repair made and did. */
export interface Repair {
  readonly image: Uint8Array;
  /** The findings that no longer apply. */
  readonly mended: Finding[];
  /** Saves that had to go (errors), and what was kept but cannot be vouched for (warnings). */
  readonly lost: Finding[];
}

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
  store(volume, save.slot, save.entry, readLocated(survey, save).data);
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

function dropped({ id, findings }: Located): Finding {
  const cause = findings[0]?.message ?? 'another save has its blocks';
  return { severity: 'error', code: 'save-dropped', path: id, message: `it could not be kept: ${cause}` };
}

function guessed({ id }: Located): Finding {
  const message = 'its chain of blocks was broken, so it was taken to lie in one run; try it in the game';
  return { severity: 'warning', code: 'save-guessed', path: id, message };
}

/** Puts every save that it can on an empty volume, in the same order. Gives what it dropped or guessed at. */
function salvage(volume: Volume, survey: Survey): Finding[] {
  const slots = unusedSlots(volume);
  const found = [...survey.saves, ...survey.orphans];
  const saves = found.slice(0, slots.length).map((save, index) => ({ ...save, slot: slots[index] }));
  const lost = found.slice(slots.length).map(dropped);

  const displaced = saves.filter((save) => save.isWhole && !keepInPlace(volume, save, save.chain));
  // Guesses come before copies, which could overwrite the blocks that a guess needs.
  for (const save of saves.filter(({ isWhole }) => !isWhole)) {
    lost.push(keepAsOneRun(volume, survey, save) ? guessed(save) : dropped(save));
  }
  for (const save of displaced) if (!keepCopy(volume, survey, save)) lost.push(dropped(save));
  return lost;
}

/** The findings after which the data that was kept may still be wrong. */
const DOUBTS: Readonly<Record<string, string>> = {
  'bad-header': 'the header was resealed as it was; a physical card, F-Zero GX and PSO may not accept its serial',
  'bad-table': 'a table was rebuilt from damaged copies; try each save in its game',
  'cross-link': 'it shared blocks with another save, so one of the two holds wrong data; try it in the game',
};

function doubtsOf(findings: readonly Finding[]): Finding[] {
  return findings
    .filter(({ code }) => Object.hasOwn(DOUBTS, code))
    .map((finding) => ({ ...finding, severity: 'warning', message: DOUBTS[finding.code] }));
}

/** Mends a card and keeps every save that can be found. A sound card comes back as an unchanged copy. */
export function repairCard(image: Uint8Array): Repair {
  const survey = surveyCard(image);
  // Of two saves with one name, only their owner can say which to keep.
  const faults = survey.findings.filter(({ code }) => code !== 'duplicate-name');
  if (faults.length === 0) return { image: copyBytes(image), mended: [], lost: [] };

  const volume = emptyVolume(imageStartingWith(image, survey.blocks), survey.blocks);
  const lost = salvage(volume, survey);
  const isGone = ({ path }: Finding): boolean =>
    lost.some((loss) => loss.code === 'save-dropped' && loss.path === path);
  const mended = faults.filter((finding) => !isGone(finding));
  return { image: finishFreshVolume(volume), mended, lost: [...lost, ...doubtsOf(mended)] };
}
