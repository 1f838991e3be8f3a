import { type ClockTime, type Finding, toFinding } from '@savekit/bytes';
import { PLACEMENT, readEntry } from '../save/entry';
import { BLOCK_SIZE, type GcSave, readComments, saveId } from '../save/save';
import type { Encoding } from '../save/text';
import { findLocated, readBlocks, readLocated, surveyForReading } from './access';
import { countFree, TABLE } from './block-table';
import type { CardImage } from './source';
import { isDamaged, type Located, type Survey, surveyCard } from './survey';

/** A save as a list shows it. */
export interface SaveSummary {
  readonly id: string;
  readonly gameCode: string;
  readonly makerCode: string;
  readonly name: string;
  readonly blocks: number;
  readonly modified: ClockTime;
  readonly comments: readonly [title: string, description: string];
  /** Whether its data is out of reach, or may be another save's. The card's findings say how. */
  readonly damaged: boolean;
}

/** A card's size, free space and state. */
export interface CardInfo {
  /** The card's size: 59, 123, 251, 507, 1019 or 2043. */
  readonly blocks: number;
  /** The free blocks, as the card counts them. */
  readonly freeBlocks: number;
  /** The free blocks that a new save can take. A short dump has fewer. */
  readonly availableBlocks: number;
  readonly encoding: Encoding;
  /** The same as `checkCard` gives. Show them: the card opened, but may not be sound. */
  readonly findings: readonly Finding[];
}

/** What is on a card, in directory order, without any save's data. */
export interface CardListing extends CardInfo {
  readonly saves: readonly SaveSummary[];
}

/** All that is on a card, in directory order. */
export interface CardContents extends CardInfo {
  readonly saves: readonly GcSave[];
}

/** A card that is surveyed once, for reading its saves one by one. */
export interface CardReader {
  /** The saves' ids, in directory order. */
  readonly names: readonly string[];
  /** As in a listing. */
  readonly findings: readonly Finding[];
  list(): CardListing;
  /** Throws `not-found`, or `damaged` rather than give data that may be wrong. */
  readSave(id: string): GcSave;
}

/** What a list shows of a save. */
export function summarizeSave(save: GcSave): SaveSummary {
  const { gameCode, makerCode, name, modified, data } = save;
  const blocks = data.length / BLOCK_SIZE;
  const comments = readComments(save);
  return { id: saveId(save), gameCode, makerCode, name, blocks, modified, comments, damaged: false };
}

/** Summarizes a save from the one or two blocks that hold its comments. */
function summarizeLocated({ source, encoding }: Survey, save: Located): SaveSummary {
  const { entry, chain, isWhole } = save;
  const fields = readEntry(entry, encoding);
  const offset = isWhole ? fields.commentOffset : null;
  const first = offset === null ? chain.length : Math.floor(offset / BLOCK_SIZE);
  const data = readBlocks(source, chain.slice(first, first + 2));
  const summary = summarizeSave({ ...fields, data, commentOffset: (offset ?? 0) % BLOCK_SIZE });
  return { ...summary, blocks: PLACEMENT.read(entry).blockCount, damaged: isDamaged(save) };
}

function infoOf(survey: Survey): CardInfo {
  const table = survey.table.live.bytes;
  return {
    blocks: survey.blocks,
    freeBlocks: TABLE.read(table).freeBlocks,
    availableBlocks: countFree(table, survey.presentBlocks),
    encoding: survey.encoding,
    findings: survey.findings,
  };
}

/** Opens a card for reading. It keeps `image`, which must not change meanwhile. */
export function openCard(image: CardImage): CardReader {
  const survey = surveyForReading(image);
  return {
    names: survey.saves.map(({ id }) => id),
    findings: survey.findings,
    list: () => ({ ...infoOf(survey), saves: survey.saves.map((save) => summarizeLocated(survey, save)) }),
    readSave: (id) => readLocated(survey, findLocated(survey, id)),
  };
}

/** Lists a card's saves, damaged or not, without their data. */
export function listCard(image: CardImage): CardListing {
  return openCard(image).list();
}

/** Reads a card's saves, or throws `damaged` if one cannot be read. A save's `data` may be a view of `image`. */
export function readCard(image: CardImage): CardContents {
  const survey = surveyForReading(image);
  return { ...infoOf(survey), saves: survey.saves.map((save) => readLocated(survey, save)) };
}

/** What is wrong with a card; a finding's `path` is the id of the save concerned. Never throws on bad data. */
export function checkCard(image: CardImage): Finding[] {
  try {
    return [...surveyCard(image).findings];
  } catch (error) {
    return [toFinding(error)];
  }
}
