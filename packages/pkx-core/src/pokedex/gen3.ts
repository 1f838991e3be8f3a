// Gen 3 keeps the seen flags three times, and the game wipes an entry whose copies disagree.

import { u32 } from '@savekit/bytes';
import { expandRanges } from '../bag/ranges';
import { blockOf, type Container } from '../save/container';
import { hasFlag, type OpenPokedex, SPECIES, setFlag } from './sighting';

const CAUGHT = 0x28;
const SEEN = 0x5c;
/** The PIDs of the first Unown and Spinda seen, which decide how their entries look. */
const FIRST_PIDS = { [SPECIES.unown]: u32(0x1c), [SPECIES.spinda]: u32(0x20) };

/** A Gen 3 Pokédex, in the small block, with copies of its seen flags at these offsets of the large one. */
export function openGen3Pokedex(save: Container, seenCopies: readonly number[]): OpenPokedex {
  const small = blockOf(save, 'small');
  const isSeen = (species: number): boolean => hasFlag(small, SEEN, species - 1);
  return {
    species: expandRanges('1-386'),
    isSeen,
    isCaught: (species) => hasFlag(small, CAUGHT, species - 1),
    register({ species, pid }) {
      if (!isSeen(species)) FIRST_PIDS[species]?.write(small, 0, pid, 'pid');
      setFlag(small, CAUGHT, species - 1);
      setFlag(small, SEEN, species - 1);
      for (const copy of seenCopies) setFlag(blockOf(save, 'large'), copy, species - 1);
    },
  };
}
