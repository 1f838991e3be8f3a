import { type ClockTime, type Finding, toFinding } from '@savekit/bytes';
import { PLACEMENT, readEntry } from '../save/entry';
import { BLOCK_SIZE, type GcSave, readComments, saveId } from '../save/save';
import type { Encoding } from '../save/text';
import { findLocated, readBlocks, readLocated, surveyForReading } from './access';
import { countFree, TABLE } from './block-table';
import type { CardImage } from './source';
import { type Located, type Survey, surveyCard } from './survey';

/** A save as a list shows it. */
export interface SaveSummary {
  readonly id: string;
  readonly gameCode: string;
  readonly makerCode: string;
  readonly name: string;
  readonly blocks: number;
  readonly modified: ClockTime;
  readonly comments: readonly [title: string, description: string];
  /** False if damage to the card has put its data out of reach; the card's findings say how. */
  readonly readable: boolean;
}

/** A card and its saves, in directory order. */
export interface CardContents<Save> {
  /** The card's size: 59, 123, 251, 507, 1019 or 2043. */
  readonly blocks: number;
  /** The free blocks, as the card counts them. */
  readonly freeBlocks: number;
  /** The free blocks that a new save can take. A short dump has fewer. */
  readonly availableBlocks: number;
  readonly encoding: Encoding;
  readonly saves: Save[];
  /** The same as `checkCard` gives. Show them: the card opened, but may not be sound. */
  readonly findings: Finding[];
}

/** A card that is surveyed once, for reading its saves one by one. */
export interface OpenCard {
  list(): CardContents<SaveSummary>;
  /** Throws `not-found`, or `damaged` for a save that is not readable. */
  readSave(id: string): GcSave;
}

/** What a list shows of a save. */
export function summarizeSave(save: GcSave): SaveSummary {
  const { gameCode, makerCode, name, modified, data } = save;
  const blocks = data.length / BLOCK_SIZE;
  const comments = readComments(save);
  return { id: saveId(save), gameCode, makerCode, name, blocks, modified, comments, readable: true };
}

/** Summarizes a save from the one or two blocks that hold its comments. */
function summarizeLocated({ source, encoding }: Survey, { entry, chain, isWhole }: Located): SaveSummary {
  const fields = readEntry(entry, encoding);
  const offset = isWhole ? fields.commentOffset : null;
  const first = offset === null ? chain.length : Math.floor(offset / BLOCK_SIZE);
  const data = readBlocks(source, chain.slice(first, first + 2));
  const summary = summarizeSave({ ...fields, data, commentOffset: (offset ?? 0) % BLOCK_SIZE });
  return { ...summary, blocks: PLACEMENT.read(entry).blockCount, readable: isWhole };
}

function contentsOf<Save>(survey: Survey, read: (survey: Survey, located: Located) => Save): CardContents<Save> {
  const table = survey.table.live.bytes;
  return {
    blocks: survey.blocks,
    freeBlocks: TABLE.read(table).freeBlocks,
    availableBlocks: countFree(table, survey.presentBlocks),
    encoding: survey.encoding,
    saves: survey.saves.map((located) => read(survey, located)),
    findings: [...survey.findings],
  };
}

/** Opens a card for reading. It keeps `image`, which must not change meanwhile. */
export function openCard(image: CardImage): OpenCard {
  const survey = surveyForReading(image);
  return {
    list: () => contentsOf(survey, summarizeLocated),
    readSave: (id) => readLocated(survey, findLocated(survey, id)),
  };
}

/** Lists a card's saves, readable or not, without their data. */
export function listCard(image: CardImage): CardContents<SaveSummary> {
  return openCard(image).list();
}

/** Reads a card's saves, or throws `damaged` if one is not readable. A save's `data` may be a view of `image`. */
export function readCard(image: CardImage): CardContents<GcSave> {
  return contentsOf(surveyForReading(image), readLocated);
}

/** What is wrong with a card; a finding's `path` is the id of the save concerned. Never throws on bad data. */
export function checkCard(image: CardImage): Finding[] {
  try {
    return [...surveyCard(image).findings];
  } catch (error) {
    return [toFinding(error)];
  }
}
