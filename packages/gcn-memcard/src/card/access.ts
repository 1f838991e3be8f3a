// What may be done with a surveyed card, and the errors for what may not.

import { concatBytes, SavekitError } from '@savekit/bytes';
import { readEntry } from '../save/entry';
import { BLOCK_SIZE, type GcSave } from '../save/save';
import type { Frame } from './frame';
import { blockOf } from './header';
import { type Located, type Survey, surveyCard } from './survey';

function refuse({ findings }: Survey, consequence: string): SavekitError {
  const fatal = findings.find(({ code }) => code === 'bad-header' || code === 'bad-table');
  const { path, message } = fatal ?? findings.find(({ severity }) => severity === 'error') ?? findings[0];
  return new SavekitError('damaged-card', `${consequence}: ${path ? `${path}: ` : ''}${message}`, {
    hint: 'repair it first (gc-card check --repair), which keeps every readable save',
  });
}

/** Surveys a card whose header and tables can be trusted, or throws `damaged-card`. */
export function surveyForReading(image: Uint8Array): Survey {
  const survey = surveyCard(image);
  if (!survey.isReadable) throw refuse(survey, 'the card cannot be read');
  return survey;
}

/** Surveys a card that has no error, or throws `damaged-card`. */
export function surveyForWriting(image: Uint8Array): Survey {
  const survey = surveyCard(image);
  if (survey.findings.every(({ severity }) => severity !== 'error')) return survey;
  throw refuse(survey, 'the card is damaged, so it was left alone');
}

/** Reads a save, or throws `damaged`. Its data is a view of the image if its blocks are in one run. */
export function readLocated({ image, encoding }: Frame, { id, entry, chain, isWhole, findings }: Located): GcSave {
  if (!isWhole) {
    throw new SavekitError('damaged', `"${id}" cannot be read: ${findings[0].message}`, {
      hint: 'repairing the card (gc-card check --repair) may recover it',
    });
  }
  const [first] = chain;
  const data = chain.every((block, index) => block === first + index)
    ? image.subarray(first * BLOCK_SIZE, (first + chain.length) * BLOCK_SIZE)
    : concatBytes(chain.map((block) => blockOf(image, block)));
  return { ...readEntry(entry, encoding), data };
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
