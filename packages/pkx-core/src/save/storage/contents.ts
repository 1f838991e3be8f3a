import { type Finding, toFinding } from '@savekit/bytes';
import type { Pokemon } from '../../entity/index';
import type { Session } from '../session';
import type { BoxPlace } from './place';
import { corruptSlot } from './slots';

/** A Pokémon in the party, with its position from 0. */
export type PartyPokemon = Pokemon & { readonly slot: number };

/** A Pokémon in a box. In Let's Go, `index` is its position in the game's single list. */
export type BoxedPokemon = Pokemon & BoxPlace & { readonly index?: number };

/** Every Pokémon of a save, and a warning for each slot that is corrupt. */
export interface Contents {
  readonly party: PartyPokemon[];
  readonly boxes: BoxedPokemon[];
  readonly findings: Finding[];
}

/** Adds to the object itself, since copying one of so many fields takes longer than decoding it. */
function withPlace(pokemon: Pokemon, box: number, slot: number): BoxedPokemon {
  const boxed = pokemon as Pokemon & { box: number; slot: number };
  boxed.box = box;
  boxed.slot = slot;
  return boxed;
}

/** Reads the party and every box. */
export function readContents({ descriptor, container, slots, storage }: Session): Contents {
  const { party, boxes, findings }: Contents = { party: [], boxes: [], findings: [] };
  for (let slot = 0; slot < storage.partyCount(); slot++) {
    const content = slots.read(storage.slot({ party: slot }));
    if (content === 'corrupt') findings.push(toFinding(corruptSlot({ party: slot }), '', 'warning'));
    else if (content !== 'empty') party.push(Object.assign(content, { slot }));
  }
  const layout = descriptor.boxes;
  for (let box = 0; box < layout.count; box++) {
    for (let slot = 0; slot < layout.slots; slot++) {
      const content = slots.read(layout.slot(container, box, slot));
      if (content === 'corrupt') findings.push(toFinding(corruptSlot({ box, slot }), '', 'warning'));
      else if (content !== 'empty') boxes.push(withPlace(content, box, slot));
    }
  }
  if (descriptor.party === 'in-boxes') {
    for (const boxed of boxes) Object.assign(boxed, { index: boxed.box * layout.slots + boxed.slot });
  }
  return { party, boxes, findings };
}
