import { generationOf, RIBBONS } from '@pkx/core';
import type { JSX } from 'preact';
import { Glyph } from '../../controls/glyph';
import { Problem } from '../../controls/problem';
import { type Choice, SearchField } from '../../controls/search-field';
import { useAction } from '../../controls/tasks';
import { useNames } from '../names';
import { Amount, OneOf, useEditing } from './fields';

const MARKINGS = ['Circle', 'Triangle', 'Square', 'Heart', 'Star', 'Diamond'];
const PLAIN_MARKS: readonly Choice[] = [...['Off', 'On'].entries()];
const COLOURED_MARKS: readonly Choice[] = [...['Off', 'Blue', 'Pink'].entries()];
const FIRST_WITH_COLOURED_MARKS = 7;
const CONDITIONS = ['Cool', 'Beauty', 'Cute', 'Smart', 'Tough', 'Sheen'];

function Ribbons(): JSX.Element {
  const { pokemon, onEdit } = useEditing();
  const names = useNames();
  const removing = useAction();
  const { ribbons } = pokemon;
  const missing = (): Choice[] =>
    RIBBONS.flatMap((id, index): Choice[] => (ribbons.includes(id) ? [] : [[index, names.ribbon(id)]]));
  const remove = (id: string): void => onEdit({ ribbons: ribbons.filter((other) => other !== id) }, 'Ribbons');
  return (
    <>
      <SearchField
        label="Add a ribbon or mark"
        value=""
        choices={missing}
        onCommit={(index) => onEdit({ ribbons: [...ribbons, RIBBONS[index]] }, 'Ribbons')}
      />
      {ribbons.length > 0 && (
        <div class="row">
          {ribbons.map((id) => (
            <button
              key={id}
              type="button"
              aria-label={`Remove ${names.ribbon(id)}`}
              onClick={() => removing.run(() => remove(id))}
            >
              {names.ribbon(id)} <Glyph name="close" />
            </button>
          ))}
        </div>
      )}
      <Problem error={removing.error} />
    </>
  );
}

/** Ribbons, markings, contest conditions and the hidden numbers. */
export function MorePage(): JSX.Element {
  const { pokemon, group } = useEditing();
  const marks = generationOf(group) < FIRST_WITH_COLOURED_MARKS ? PLAIN_MARKS : COLOURED_MARKS;
  return (
    <>
      <Ribbons />
      <h3>Markings and contest</h3>
      <div class="fields narrow">
        {pokemon.markings.map((_, index) => (
          <OneOf key={index} path={`markings.${index}`} label={MARKINGS[index]} options={marks} />
        ))}
        {CONDITIONS.map((title) => (
          <Amount key={title} path={`contest.${title.toLowerCase()}`} label={title} />
        ))}
      </div>
      <h3>Hidden values</h3>
      <div class="fields">
        <Amount path="pid" label="PID" />
        <Amount path="encryptionConstant" label="Encryption constant" />
        <Amount path="pokerus.strain" label="Pokérus strain" />
        <Amount path="pokerus.days" label="Pokérus days" />
        <Amount path="height" label="Height" />
        <Amount path="weight" label="Weight" />
        <Amount path="dynamaxLevel" label="Dynamax level" />
        <Amount path="formArgument" label="Form argument" />
        <Amount path="shadow.heartGauge" label="Heart gauge" />
      </div>
    </>
  );
}
