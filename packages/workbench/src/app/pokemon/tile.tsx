// We ship no game artwork. A Pokémon is drawn as its initials, in the colours of its types, ringed by its level.

import './tile.css';
import { groupOfFormat, type Names, type Pokemon, speciesInfo } from '@pkx/core';
import type { JSX } from 'preact';
import { titleOf, useNames } from './names';

/** By type number, from Normal to Fairy. All are light enough for dark letters. */
const TYPE_COLOURS = `
  #cfcbb8 #e8957a #b4c8f5 #cf9be0 #e3c283 #c4b178 #bcd162 #a99bd9 #b4c2cf
  #ffa463 #7dbcf7 #8fd67f #fbdc55 #fb9bbb #a5e8ec #94a2fa #a89c98 #f7bfea`
  .trim()
  .split(/\s+/);

const GENDERS = ['♂', '♀', ''];

function typesOf({ format, species, form }: Pokemon): number[] {
  return [...new Set(speciesInfo(groupOfFormat(format), species, form)?.types ?? [0])];
}

interface Props {
  readonly pokemon: Pokemon;
}

function Emblem({ pokemon }: Props): JSX.Element {
  const names = useNames();
  const [first, second = first] = typesOf(pokemon).map((type) => TYPE_COLOURS[type]);
  const name = names.species.name(pokemon.species);
  const initials = name.slice(0, /^\p{Script=Latin}/u.test(name) ? 2 : 1);
  return (
    <span
      class={`emblem ${pokemon.isEgg ? 'egg' : ''}`}
      style={{ '--first': first, '--second': second, '--level': `${pokemon.level}%` }}
      lang={names.language}
      aria-hidden="true"
      data-initials={initials}
      data-shiny={pokemon.shiny ? '' : undefined}
    />
  );
}

/** A Pokémon as a grid cell shows it and says it. `note` stands below its name. */
export function tileOf(
  pokemon: Pokemon,
  names: Names,
  note = `Lv ${pokemon.level}`,
): { label: string; content: JSX.Element } {
  const [title, species] = [titleOf(pokemon, names), names.species.name(pokemon.species)];
  const label = [`${title} ${note}`, title !== species && species, pokemon.shiny && 'shiny'].filter(Boolean).join(', ');
  const content = (
    <span class="tile" title={label}>
      <Emblem pokemon={pokemon} />
      <bdi class="tile-name">{title}</bdi> <span class="tile-note">{note}</span>
    </span>
  );
  return { label, content };
}

/** A slot with no Pokémon to show, and perhaps a word on why. */
export function BlankTile({ note }: { readonly note?: string | undefined }): JSX.Element {
  return (
    <span class={`tile blank ${note ? 'noted' : ''}`}>
      <span class="emblem" />
      <span class="tile-note">{note}</span>
    </span>
  );
}

/** The heading of a Pokémon's details. `place` says where it is. */
export function Portrait({ pokemon, place }: Props & { readonly place?: string | undefined }): JSX.Element {
  const names = useNames();
  const [title, species] = [titleOf(pokemon, names), names.species.name(pokemon.species)];
  const facts = [species !== title && species, `Lv ${pokemon.level}`, pokemon.format.toUpperCase(), place];
  return (
    <div class="portrait">
      <Emblem pokemon={pokemon} />
      <div>
        <div class="row">
          <h2>
            <bdi>{title}</bdi> {GENDERS[pokemon.gender]}
          </h2>
          {typesOf(pokemon).map((type) => (
            <span key={type} class="type" style={{ '--first': TYPE_COLOURS[type] }}>
              {names.types.name(type)}
            </span>
          ))}
        </div>
        <p class="muted">{facts.filter(Boolean).join(' · ')}</p>
      </div>
    </div>
  );
}
