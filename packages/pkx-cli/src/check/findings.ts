import { checkPokemon, checkSave, readBank, readGift, readKey } from '@pkx/core';
import { type Finding, toFinding } from '@savekit/bytes';
import type { Input } from '../input/open';

const NEEDS_KEY: Finding = {
  severity: 'warning',
  code: 'not-checked',
  message: 'a 3DS backup or dump has no checksums that can be checked',
  hint: '"pkx show" reads its Pokémon',
  path: '',
};

function check({ kind, data, hints }: Input): readonly Finding[] {
  if (kind === 'entity') return checkPokemon(data, hints);
  if (kind === 'save') return checkSave(data);
  if (kind === 'bank') return readBank(data).findings;
  if (kind === 'backup') return [NEEDS_KEY];
  // Cards and keys are sound if they can be read.
  if (kind === 'gift') readGift(data, hints);
  else readKey(data);
  return [];
}

/** Everything that is wrong with a file. */
export function findingsIn(input: Input): Finding[] {
  try {
    return [...input.findings, ...check(input)];
  } catch (error) {
    return [toFinding(error)];
  }
}
