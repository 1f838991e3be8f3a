import { GAME_NAMES, SimulatedConsole } from './console.testing';
import { LANGUAGES } from './pokemon.testing';

/**
 * Every game in every language, 34,020 positions in all. Each is seen empty (in `pair`) and with two Pokémon
 * (in the two slots of `filled`), which is enough to unlock it, and then with a third (in `refilled`).
 */
export function* survey(seed = 0) {
  for (const [row, game] of GAME_NAMES.entries()) {
    for (const [column, language] of LANGUAGES.entries()) {
      const device = new SimulatedConsole(game, language, seed * 100 + row * LANGUAGES.length + column);
      const pair = device.procedure();
      const filled = device.fill().save().fill().save().backup();
      yield { game, language, pair, filled, refilled: device.fill().save().backup() };
    }
  }
}
