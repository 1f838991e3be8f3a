import { orElse } from '@savekit/bytes';
import { nicknameLength, speciesNameOf } from '../edit/names';
import type { OpenRecord } from '../record';
import { textOf } from '../stored';
import { type Draft, replace } from './draft';

function canEncode({ spec, view }: OpenRecord, text: string): boolean {
  return orElse(false, () => {
    textOf(spec, view).encode(text, 'the name');
    return true;
  });
}

/** A trainer's name, with a question mark for each character that the target lacks, cut to its length. */
function fitTrainerName(target: OpenRecord, name: string): string {
  const characters = [...name].map((character) => (canEncode(target, character) ? character : '?'));
  return characters.slice(0, target.spec.layout.otName.maxLength).join('');
}

function fitNickname(draft: Draft, target: OpenRecord): void {
  const { pokemon, from, to } = draft;
  const speciesName = speciesNameOf(pokemon, to.generation);
  const fits = pokemon.nickname.length <= nicknameLength(target) && canEncode(target, pokemon.nickname);
  // The DS games keep the name as it comes, capitals and all.
  const keepsSpelling = from.generation <= to.generation && to.generation <= 5;
  if (pokemon.isEgg) {
    pokemon.nickname = speciesName;
    pokemon.isNicknamed = to.generation >= 5;
  } else if (!pokemon.isNicknamed) {
    if (!fits || !keepsSpelling) pokemon.nickname = speciesName;
  } else if (!fits) {
    replace(draft, 'nickname', speciesName);
    pokemon.isNicknamed = false;
  }
}

/** Makes the names fit a record of the target format, whose language is already stored. */
export function fitNames(draft: Draft, target: OpenRecord): void {
  const { pokemon } = draft;
  fitNickname(draft, target);
  replace(draft, 'otName', fitTrainerName(target, pokemon.otName));
}
