// The PP of each move in each group of games.

import { allFormsIn } from './forms.mjs';
import { GAMES, LATEST, upTo } from './games.mjs';

export const LAST_MOVE = 850;
const STRUGGLE = 165;
/** Happy Hour and Hold Hands, which only gifts know. */
const LGPE_UNLEARNABLE_MOVES = [603, 607];

/** Legends: Arceus changed the PP of these moves, which neither source records. */
// biome-ignore format: one row for each PP
const PLA_MOVES_BY_PP = {
  5: [38, 87, 224, 231, 344, 394, 413, 449, 452, 542, 836, 846, 847, 848],
  10: [7, 8, 9, 53, 85, 147, 242, 247, 337, 339, 347, 348, 396, 398, 399, 403, 404, 408, 428, 442, 528, 585, 849, 850],
  15: [163, 190, 246, 314, 318, 326, 426, 427, 440, 451, 466, 474, 506, 577, 839, 841, 843],
  20: [40, 44, 71, 77, 78, 79, 93, 98, 116, 139, 172, 183, 189, 196, 249, 334, 418, 420, 425, 608],
  25: [16, 84, 145, 239, 310, 584, 670],
  30: [33, 206],
};

/** Showdown says which moves these groups have only through their learnsets, whose entries start with the generation. */
function learnableMoves(game) {
  const learnsets = allFormsIn(game).map(({ name }) => game.dex.data.Learnsets[game.dex.toID(name)]?.learnset ?? {});
  const isOwn = (learnset) =>
    Object.values(learnset)
      .flat()
      .every((source) => source.startsWith(game.generation));
  const ids = learnsets.filter(isOwn).flatMap(Object.keys);
  return new Set([STRUGGLE, ...ids.map((id) => game.dex.moves.get(id).num)]);
}

// Showdown has a Hidden Power for each type, all with the one number.
const MOVE_IDS = new Map(LATEST.moves.all().flatMap((move) => (move.placeholderFor ? [] : [[move.num, move.id]])));

/** Each Z-Move has two numbers, physical then special, of which Showdown has the first. */
const moveIn = (game, number) => game.dex.moves.get(MOVE_IDS.get(number) ?? MOVE_IDS.get(number - 1));

function ppIn(game, number) {
  const changed = game.id === 'pla' && Object.entries(PLA_MOVES_BY_PP).find(([, moves]) => moves.includes(number));
  return changed ? Number(changed[0]) : moveIn(game, number).pp;
}

function usableMoves(game) {
  if (game.id === 'lgpe') return new Set([...learnableMoves(game), ...LGPE_UNLEARNABLE_MOVES]);
  if (game.id === 'pla') return learnableMoves(game);
  const isUsable = (number) => [null, 'Unobtainable'].includes(moveIn(game, number).isNonstandard);
  return new Set(upTo(game.lastMove).filter(isUsable));
}

/** The content of moves.generated.json: the groups in which each move can be used, and its PP as `[groups, pp]` pairs. */
export function moveTables() {
  const groups = upTo(LAST_MOVE).map(() => 0);
  const ppGroups = upTo(LAST_MOVE).map(() => new Map());
  for (const game of GAMES) {
    const usable = usableMoves(game);
    for (const number of upTo(game.lastMove)) {
      if (usable.has(number)) groups[number - 1] |= game.bit;
      const pp = ppIn(game, number);
      ppGroups[number - 1].set(pp, ppGroups[number - 1].get(pp) | game.bit);
    }
  }
  return { groups, pp: ppGroups.map((byPp) => [...byPp].map(([pp, mask]) => [mask, pp])) };
}
