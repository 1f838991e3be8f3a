import { groupLimits } from '@pkx/core';
import type { JSX } from 'preact';
import { useNames } from '../names';
import { Amount, Day, Flag, Named, OneOf, Text, TRAINER_GENDERS, useEditing } from './fields';

function Handler(): JSX.Element {
  return (
    <>
      <h3>Latest handler</h3>
      <div class="fields">
        <Text path="handler.name" label="Handler name" />
        <OneOf path="handler.gender" label="Handler gender" options={TRAINER_GENDERS} />
        <Amount path="handler.friendship" label="Handler friendship" />
      </div>
      <Flag path="handler.isCurrent" label="With this handler now" />
    </>
  );
}

/** Where a Pokémon comes from, and whose it is. */
export function OriginPage(): JSX.Element {
  const { pokemon, group } = useEditing();
  const names = useNames();
  const shownId = pokemon.displayTid === pokemon.tid ? undefined : `The games show ${pokemon.displayTid}`;
  return (
    <>
      <div class="fields">
        <Text path="otName" label="Original trainer" />
        <OneOf path="otGender" label="Trainer gender" options={TRAINER_GENDERS} />
        <Amount path="tid" label="Trainer ID" help={shownId} />
        <Amount path="sid" label="Secret ID" />
        <Named path="originalGame" label="Game" list={names.games} />
        <Named path="ball" label="Ball" list={names.balls} offers={(id) => id <= groupLimits(group).ball} />
        <Named path="metLocation" label="Met at" list={names.metLocations(pokemon)} />
        <Amount path="metLevel" label="Met at level" />
        {pokemon.eggLocation !== null && (
          <>
            <Day path="metDate" label="Met on" />
            <Named path="eggLocation" label="Egg from" list={names.eggLocations(pokemon)} optional />
            <Day path="eggDate" label="Egg received on" />
          </>
        )}
      </div>
      <Flag path="fateful" label="Fateful encounter" />
      {pokemon.handler && <Handler />}
    </>
  );
}
