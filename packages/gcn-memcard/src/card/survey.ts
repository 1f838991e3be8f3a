// The second step in opening a card: where each save's blocks are, and what is wrong with them.
// Reading, checking, editing and repairing all start from this one survey.

import type { Finding } from '@savekit/bytes';
import { isSameSave, PLACEMENT, readEntry } from '../save/entry';
import { saveId } from '../save/save';
import { type ChainFault, countFree, isFree, type Walk, walkChain } from './block-table';
import { entriesOf } from './directory';
import { cardFinding, type Frame, readFrame } from './frame';
import { SYSTEM_BLOCKS } from './header';
import type { CardImage } from './source';

/** A directory entry, with the blocks that it leads to. */
export interface Located {
  readonly id: string;
  /** A view of the image. */
  readonly entry: Uint8Array;
  /** The save's blocks in order; only the first few, or none, if it is not whole. */
  readonly chain: readonly number[];
  readonly isWhole: boolean;
  readonly findings: readonly Finding[];
}

/** All that is known of a card. */
export interface Survey extends Frame {
  readonly saves: readonly Located[];
  /** Whole saves that only a damaged copy of the directory lists. */
  readonly orphans: readonly Located[];
}

const FAULTS: Readonly<Record<ChainFault, string>> = {
  'bad-entry': 'its directory entry gives blocks that the card does not have',
  'short-chain': 'its chain of blocks ends too soon',
  'long-chain': 'its chain of blocks runs on past its end',
  'chain-loop': 'its chain of blocks loops',
};

const saveError = (id: string, code: string, message: string): Finding => ({
  severity: 'error',
  code,
  message,
  path: id,
});

function walk({ blocks }: Frame, table: Uint8Array, entry: Uint8Array): Walk {
  const { firstBlock, blockCount } = PLACEMENT.read(entry);
  return walkChain(table, blocks, firstBlock, blockCount);
}

/** Whether the image holds all these blocks. */
export function arePresent({ presentBlocks }: Frame, chain: readonly number[]): boolean {
  return chain.every((block) => block < SYSTEM_BLOCKS + presentBlocks);
}

/** Whether a save's data is out of reach, or may be another's. */
export function isDamaged({ isWhole, findings }: Located): boolean {
  return !isWhole || findings.some(({ code }) => code === 'cross-link');
}

function claimedBlocks(saves: readonly Located[]): Set<number> {
  return new Set(saves.flatMap(({ chain, isWhole }) => (isWhole ? chain : [])));
}

function soundBlocks(saves: readonly Located[]): Set<number> {
  return claimedBlocks(saves.filter(({ findings }) => findings.length === 0));
}

function locate(frame: Frame, entry: Uint8Array): Located {
  const id = saveId(readEntry(entry, frame.encoding));
  const { chain, fault } = walk(frame, frame.table.live.bytes, entry);
  if (!arePresent(frame, chain)) {
    const findings = [saveError(id, 'truncated', 'some of its blocks lie past the end of the image')];
    return { id, entry, chain, isWhole: false, findings };
  }
  const isWhole = fault !== 'bad-entry' && chain.length === PLACEMENT.read(entry).blockCount;
  return { id, entry, chain, isWhole, findings: fault ? [saveError(id, fault, FAULTS[fault])] : [] };
}

/** A chain of the wrong length that enters a sound save's has strayed, and is cut off there. */
function withoutStray(save: Located, sound: ReadonlySet<number>): Located {
  const stray = save.findings.length > 0 ? save.chain.findIndex((block) => sound.has(block)) : -1;
  return stray < 0 ? save : { ...save, chain: save.chain.slice(0, stray), isWhole: false };
}

/** Gives a broken save the chain that the spare block table has for it, if that is whole and no other save's. */
function withSpareChain(frame: Frame, save: Located, claimed: ReadonlySet<number>): Located {
  if (save.isWhole) return save;
  const { chain, fault } = walk(frame, frame.table.spare.bytes, save.entry);
  if (fault || !arePresent(frame, chain) || chain.some((block) => claimed.has(block))) return save;
  const findings = save.findings.map((finding) => ({
    ...finding,
    message: `${finding.message}, but is whole in the other block table`,
  }));
  return { ...save, chain, isWhole: true, findings };
}

function withClashes(saves: readonly Located[]): Located[] {
  const users = new Map<number, number>();
  for (const { chain, isWhole } of saves) {
    if (isWhole) for (const block of chain) users.set(block, (users.get(block) ?? 0) + 1);
  }
  return saves.map((save, index) => {
    const findings = [...save.findings];
    if (save.isWhole && save.chain.some((block) => users.get(block) !== 1)) {
      findings.push(saveError(save.id, 'cross-link', 'it shares blocks with another save, so its data may be wrong'));
    }
    if (saves.slice(0, index).some(({ id, entry }) => id === save.id && isSameSave(entry, save.entry))) {
      const message = 'an earlier save has the same name, so the game cannot see this one';
      findings.push({ ...saveError(save.id, 'duplicate-name', message), severity: 'warning' });
    }
    return { ...save, findings };
  });
}

function findOrphans(frame: Frame, saves: readonly Located[]): Located[] {
  if (frame.directory.spare.isSound) return [];
  const claimed = soundBlocks(saves);
  return entriesOf(frame.directory.spare.bytes)
    .map((entry) => locate(frame, entry))
    .filter(({ findings, chain }) => findings.length === 0 && !chain.some((block) => claimed.has(block)))
    .map((save) => ({
      ...save,
      findings: [saveError(save.id, 'lost-save', 'only the damaged directory says where it is')],
    }));
}

/** An older directory lists a replaced save where it used to be. The damaged one may still say where it is now. */
function latestOf(save: Located, orphans: readonly Located[]): Located {
  return save.findings.length === 0 ? save : (orphans.find(({ entry }) => isSameSave(entry, save.entry)) ?? save);
}

/** Where the saves of a damaged card most likely are, by both copies of each table. */
function relocate(frame: Frame, located: readonly Located[]): { mapped: Located[]; orphans: Located[] } {
  const lost = findOrphans(frame, located);
  const sound = soundBlocks(located);
  const current = located.map((save) => latestOf(withoutStray(save, sound), lost));
  const claimed = claimedBlocks([...current, ...lost]);
  return {
    mapped: current.map((save) => withSpareChain(frame, save, claimed)),
    orphans: lost.filter((orphan) => !current.includes(orphan)),
  };
}

function lostBlockFindings({ blocks, table }: Frame, saves: readonly Located[]): Finding[] {
  const reached = new Set(saves.flatMap(({ chain }) => chain));
  const accountedFor = [...reached].filter((block) => !isFree(table.live.bytes, block)).length;
  const lost = blocks - countFree(table.live.bytes, blocks) - accountedFor;
  if (lost === 0) return [];
  const subject = lost === 1 ? '1 block is' : `${lost} blocks are`;
  return [cardFinding('warning', 'lost-blocks', `${subject} marked as used by no save`)];
}

/** Surveys a card, however damaged. Throws only if the bytes are no formatted card at all. */
export function surveyCard(card: CardImage): Survey {
  const frame = readFrame(card);
  const located = entriesOf(frame.directory.live.bytes).map((entry) => locate(frame, entry));
  // Nearly every card is sound, and a listing should not wait on the search for what else it may be.
  const isSound = frame.directory.spare.isSound && located.every(({ findings }) => findings.length === 0);
  const { mapped, orphans } = isSound ? { mapped: located, orphans: [] } : relocate(frame, located);
  const saves = withClashes(mapped);
  const all = [...saves, ...orphans];
  const findings = [...frame.findings, ...all.flatMap((save) => save.findings), ...lostBlockFindings(frame, all)];
  return { ...frame, saves, orphans, findings };
}
