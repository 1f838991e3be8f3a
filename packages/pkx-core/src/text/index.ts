import type { PokemonFormat } from '../entity/pokemon';
import type { GameText } from './game-text';
import { gameCubeText, gen3Text } from './gen3';
import { GEN4_TEXT } from './gen4';
import { LANGUAGE } from './language';
import { GEN5_TEXT, GEN6_TEXT, GEN7_TEXT, SWITCH_TEXT } from './utf16';

export { type GameText, textField, writeText } from './game-text';
export { LANGUAGE } from './language';

/** The text encoding of the games that use a format. Only Gen 3 depends on the language. */
export function gameText(format: PokemonFormat, language: number = LANGUAGE.english): GameText {
  switch (format) {
    case 'pk3':
      return gen3Text(language);
    case 'ck3':
    case 'xk3':
      return gameCubeText(language);
    case 'pk4':
      return GEN4_TEXT;
    case 'pk5':
      return GEN5_TEXT;
    case 'pk6':
      return GEN6_TEXT;
    case 'pk7':
      return GEN7_TEXT;
    default:
      return SWITCH_TEXT;
  }
}
