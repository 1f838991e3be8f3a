/** The numbers that `originalGame` uses, for the games that some rule names. */
export const GAME = {
  emerald: 3,
  heartGold: 7,
  soulSilver: 8,
  diamond: 10,
  platinum: 12,
  gameCube: 15,
  white: 20,
  black2: 23,
  x: 24,
  omegaRuby: 27,
  sun: 30,
  ultraSun: 32,
  go: 34,
  letsGoPikachu: 42,
  letsGoEevee: 43,
  sword: 44,
  shield: 45,
  legendsArceus: 47,
  brilliantDiamond: 48,
  shiningPearl: 49,
  scarlet: 50,
  legendsZA: 52,
} as const;

/** Whether a game is one of the five of Gen 4. */
export const isGen4Game = (game: number): boolean => game >= GAME.heartGold && game <= GAME.platinum;

/** Whether a game is one of the four of Gen 5. */
export const isGen5Game = (game: number): boolean => game >= GAME.white && game <= GAME.black2;

/** Whether a game is Brilliant Diamond or Shining Pearl. */
export const isBdspGame = (game: number): boolean => game === GAME.brilliantDiamond || game === GAME.shiningPearl;

/** Whether a game shows six-digit IDs. The Virtual Console games, whose numbers lie among them, do not. */
export function hasLongIds(game: number): boolean {
  return (game >= GAME.sun && game <= GAME.go) || game >= GAME.letsGoPikachu;
}

/** BDSP's number for "no location". It is 0 everywhere else. */
export const NOWHERE_IN_BDSP = 0xffff;
