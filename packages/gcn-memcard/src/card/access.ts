// What may be done with a surveyed card, and the errors for what may not.

import { concatBytes, SavekitError } from '@savekit/bytes';
import { readEntry } from '../save/entry';
import { BLOCK_SIZE, type GcSave } from '../save/save';
import type { Frame } from './frame';
import type { CardImage, CardSource } from './source';
import { isDamaged, type Located, type Survey, surveyCard } from './survey';

function refuse({ findings }: Survey, consequence: string): SavekitError {
  const fatal = findings.find(({ code }) => code === 'bad-header' || code === 'bad-table');
  const { path, message } = fatal ?? findings.find(({ severity }) => severity === 'error') ?? findings[0];
  return new SavekitError('damaged-card', `${consequence}: ${path ? `${path}: ` : ''}${message}`, {
    hint: 'check it with --repair first, which keeps every readable save',
  });
}

/** Surveys a card whose header and tables can be trusted, or throws `damaged-card`. */
export function surveyForReading(card: CardImage): Survey {
  const survey = surveyCard(card);
  if (!survey.isReadable) throw refuse(survey, 'the card cannot be read');
  return survey;
}

/** Surveys a card that has no error, or throws `damaged-card`. */
export function surveyForWriting(image: CardImage): Survey {
  const survey = surveyCard(image);
  if (survey.findings.every(({ severity }) => severity !== 'error')) return survey;
  throw refuse(survey, 'the card is damaged, so it was left alone');
}

/** The data of some blocks, which is a view of an image in memory if they are in one run. */
export function readBlocks(source: CardSource, chain: readonly number[]): Uint8Array {
  const isOneRun = chain.length > 0 && chain.every((block, index) => block === chain[0] + index);
  if (isOneRun) return source.read(chain[0] * BLOCK_SIZE, chain.length * BLOCK_SIZE);
  return concatBytes(chain.map((block) => source.read(block * BLOCK_SIZE, BLOCK_SIZE)));
}

/** Whatever the blocks of a save's chain hold, however damaged it is. */
export function salvageLocated({ source, encoding }: Frame, { entry, chain }: Located): GcSave {
  return { ...readEntry(entry, encoding), data: readBlocks(source, chain) };
}

/** Reads a save. Throws `damaged` rather than give data that may be wrong. */
export function readLocated(frame: Frame, save: Located): GcSave {
  if (!isDamaged(save)) return salvageLocated(frame, save);
  throw new SavekitError('damaged', `"${save.id}" is damaged: ${save.findings[0].message}`, {
    hint: 'check the card with --repair, which salvages what is left',
  });
}

/** The error for an id that no save has. */
export function notFound(id: string): SavekitError {
  return new SavekitError('not-found', `there is no save "${id}"`, {
    hint: 'a save is named by its maker code, game code and name, as in "01-GC6E-pokemon_colosseum"',
  });
}

/** The save with this id, or throws `not-found`. */
export function findLocated({ saves }: Survey, id: string): Located {
  const found = saves.find((save) => save.id === id);
  if (!found) throw notFound(id);
  return found;
}
