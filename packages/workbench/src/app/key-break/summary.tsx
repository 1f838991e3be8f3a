import { type Doubt, groupOfFormat, type Pokemon, type Stats } from '@pkx/core';
import type { JSX } from 'preact';
import { Facts } from '../controls/facts';
import { Glyph } from '../controls/glyph';
import { STAT_NAMES } from '../pokemon/editor/stats-page';
import { exportPokemon } from '../pokemon/export';
import { useNames } from '../pokemon/names';
import { Portrait } from '../pokemon/tile';

const DOUBTS: Readonly<Record<Doubt, string>> = {
  presence: 'It is there now, or it was and has left.',
  bytes: 'It is there, but a few bytes of a name and of its origin have two readings.',
  stale: 'It may come from the save before the last.',
};

const spread = (values: Stats): string => STAT_NAMES.map(([stat]) => values[stat]).join(' / ');

interface Props {
  readonly pokemon: Pokemon & { readonly bytes: Uint8Array; readonly doubt?: Doubt | undefined };
  readonly place: string;
}

/** A Pokémon from a backup, which can be exported but not changed. */
export function Summary({ pokemon, place }: Props): JSX.Element {
  const names = useNames();
  const { bytes, doubt, heldItem } = pokemon;
  const moves = pokemon.moves.filter(Boolean).map(names.moves.name);
  const facts = {
    Nature: names.natures.name(pokemon.nature),
    Ability: names.abilities.name(pokemon.ability),
    'Held item': heldItem ? names.items(groupOfFormat(pokemon.format)).name(heldItem) : 'None',
    Moves: moves.join(', '),
    IVs: spread(pokemon.ivs),
    EVs: spread(pokemon.evs),
    'Hidden Power': names.types.name(pokemon.hiddenPower.type),
    Trainer: `${pokemon.otName} (${pokemon.displayTid})`,
    'Shiny values': `ESV ${pokemon.esv}, TSV ${pokemon.tsv}`,
  };
  return (
    <>
      <Portrait pokemon={pokemon} place={place} />
      {doubt && <p class="notice warning">This is a ghost. {DOUBTS[doubt]}</p>}
      <Facts facts={facts} />
      <div class="row">
        <button type="button" onClick={() => exportPokemon({ pokemon, bytes }, names, doubt ? '-ghost' : '')}>
          <Glyph name="download" /> Export
        </button>
      </div>
    </>
  );
}
