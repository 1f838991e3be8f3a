import { type Finding, toFinding } from '@savekit/bytes';
import type { Pokemon } from '../../entity/index';
import type { Session } from '../session';
import { type BoxPlace, placeAt } from './place';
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

/** Reads the party and every box. */
export function readContents({ descriptor, container, slots, storage }: Session): Contents {
  const { party, boxes, findings }: Contents = { party: [], boxes: [], findings: [] };
  for (let slot = 0; slot < storage.partyCount(); slot++) {
    const content = slots.read(storage.slot({ party: slot }));
    if (content === 'corrupt') findings.push(toFinding(corruptSlot({ party: slot }), '', 'warning'));
    else if (content !== 'empty') party.push(Object.assign(content, { slot }));
  }
  const layout = descriptor.boxes;
  for (let index = 0; index < layout.count * layout.slots; index++) {
    const place = placeAt(layout, index);
    const content = slots.read(layout.slot(container, place.box, place.slot));
    if (content === 'corrupt') findings.push(toFinding(corruptSlot(place), '', 'warning'));
    else if (content !== 'empty') {
      boxes.push(Object.assign(content, descriptor.party === 'in-boxes' ? { ...place, index } : place));
    }
  }
  return { party, boxes, findings };
}
