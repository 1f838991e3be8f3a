import { equalBytes, SavekitError } from '@savekit/bytes';
import { type EncryptedFile, nounFor, openEncrypted } from './encrypted';

/** The step of the in-game procedure that each mismatch points to. */
const HINTS = {
  'encrypted-save': {
    unrelated: 'steps 3 and 6: back up the same copy of the game both times, and do not start a new game in between',
    identical: 'steps 4 to 6: move the six Pokémon to box 2, save once, and make a new backup',
  },
  'battle-video': {
    unrelated: 'step 3: delete the first video in the game before saving the second, so that both use one storage slot',
    identical: 'steps 4 and 5: save a video of a second battle, and copy that one',
  },
};

/** Opens the two files that a key is to be made from. Throws unless they differ and share a keystream. */
export function openPair(a: Uint8Array, b: Uint8Array, kind?: EncryptedFile['kind']): [EncryptedFile, EncryptedFile] {
  const first = openEncrypted(a, kind, 'the first file');
  const second = openEncrypted(b, kind, 'the second file');
  if (first.kind !== second.kind) {
    const message = `the first file is ${nounFor(first.kind)} and the second is ${nounFor(second.kind)}`;
    throw new SavekitError('different-kinds', message, {
      hint: 'give the saves from steps 3 and 6, or the videos from steps 2 and 5',
    });
  }
  const hints = HINTS[first.kind];
  if (first.generation !== second.generation) {
    const message = `the first file is from Gen ${first.generation} and the second from Gen ${second.generation}`;
    throw new SavekitError('different-generations', message, {
      hint: 'one backup step used another game: both files must come from the same one',
    });
  }
  if (first.stamp !== second.stamp) {
    const message = `the files have different keystreams (stamps ${first.stamp} and ${second.stamp})`;
    throw new SavekitError('different-stamps', message, { hint: hints.unrelated });
  }
  if (equalBytes(first.body, second.body)) {
    throw new SavekitError('identical-backups', 'the two files are the same', { hint: hints.identical });
  }
  return [first, second];
}
