import { formCount, generationOf, groupLimits, isBattleForm, speciesInfo } from '@pkx/core';
import type { JSX } from 'preact';
import type { Choice } from '../../controls/search-field';
import { LANGUAGE_OPTIONS, useNames } from '../names';
import { Amount, Flag, Named, OneOf, Text, TRAINER_GENDERS, useEditing } from './fields';

const GENDERS: readonly Choice[] = [...TRAINER_GENDERS, [2, 'None']];
const ABILITY_SLOTS = ['1', '2', 'Hidden'];
const FIRST_WITH_HIDDEN_ABILITIES = 5;

function Form(): JSX.Element | null {
  const { pokemon, group } = useEditing();
  const list = useNames().forms(pokemon.species, group);
  const count = formCount(group, pokemon.species);
  if (count < 2) return null;
  const options = Array.from({ length: count }, (_, form): Choice => {
    const unnamed = form === 0 ? 'Normal' : `Form ${form}`;
    const name = list.has(form) ? list.name(form) : unnamed;
    return [form, isBattleForm(pokemon.species, form) ? `${name} (in battle)` : name];
  });
  return <OneOf path="form" label="Form" options={options} />;
}

function AbilitySlot(): JSX.Element {
  const { pokemon, group } = useEditing();
  const names = useNames();
  const abilities = speciesInfo(group, pokemon.species, pokemon.form)?.abilities ?? [];
  const options = abilities
    .map((ability, slot): Choice => [slot, `${ABILITY_SLOTS[slot]}: ${names.abilities.name(ability)}`])
    .slice(0, generationOf(group) < FIRST_WITH_HIDDEN_ABILITIES ? 2 : undefined);
  return <OneOf path="abilitySlot" label="Ability slot" options={options} />;
}

/** What a Pokémon is. */
export function MainPage(): JSX.Element {
  const { group } = useEditing();
  const names = useNames();
  const limits = groupLimits(group);
  return (
    <>
      <div class="fields">
        <Named path="species" label="Species" list={names.species} offers={(id) => formCount(group, id) > 0} />
        <Form />
        <Text path="nickname" label="Nickname" />
        <Amount path="level" label="Level" />
        <Amount path="exp" label="Experience" />
        <Named path="nature" label="Nature" list={names.natures} />
        <Named path="mintedNature" label="Minted nature" list={names.natures} />
        <AbilitySlot />
        <Named path="ability" label="Ability" list={names.abilities} offers={(id) => id <= limits.ability} />
        <Named
          path="heldItem"
          label="Held item"
          list={names.items(group)}
          offers={(id) => id <= limits.item}
          optional
        />
        <OneOf path="gender" label="Gender" options={GENDERS} />
        <Amount path="friendship" label="Friendship" />
        <OneOf path="language" label="Language" options={LANGUAGE_OPTIONS} />
      </div>
      <div class="row flags">
        <Flag path="shiny" label="Shiny" />
        <Flag path="isEgg" label="Egg" />
        <Flag path="canGigantamax" label="Gigantamax" />
        <Flag path="isAlpha" label="Alpha" />
        <Flag path="isNoble" label="Noble" />
      </div>
    </>
  );
}
