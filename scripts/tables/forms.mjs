// Which forms each game has, numbered as the game numbers them and named as Showdown names them.

import { LATEST, upTo } from './games.mjs';

const BASE_SPECIES = new Map(LATEST.species.all().flatMap((one) => (one.forme ? [] : [[one.num, one]])));

const ARCEUS = LATEST.species.get('Arceus').formeOrder;
const patternsOf = (name) => LATEST.species.get('Vivillon').formeOrder.map((form) => form.replace('Vivillon', name));

/** Form orders that Showdown lacks, because the forms make no difference in battle. */
const ORDER = {
  Mothim: ['Mothim', 'Mothim-Sandy', 'Mothim-Trash'],
  Scatterbug: patternsOf('Scatterbug'),
  Spewpa: patternsOf('Spewpa'),
};

const GEN4_ARCEUS = { Arceus: ARCEUS.slice(0, -1).toSpliced(9, 0, 'Arceus-Unknown') };
const COSTUMES = ['Rock-Star', 'Belle', 'Pop-Star', 'PhD', 'Libre', 'Cosplay'];

/** Form orders that hold in one group alone. */
const ORDER_IN = {
  dp: { ...GEN4_ARCEUS, Pichu: ['Pichu'], Rotom: ['Rotom'], Giratina: ['Giratina'], Shaymin: ['Shaymin'] },
  pt: { ...GEN4_ARCEUS, Pichu: ['Pichu'] },
  hgss: GEN4_ARCEUS,
  bw: Object.fromEntries(['Tornadus', 'Thundurus', 'Landorus', 'Kyurem', 'Keldeo'].map((name) => [name, [name]])),
  xy: { Zygarde: ['Zygarde'] },
  oras: { Zygarde: ['Zygarde'], Pikachu: ['Pikachu', ...COSTUMES.map((costume) => `Pikachu-${costume}`)] },
  sm: { Togedemaru: ['Togedemaru'] },
  lgpe: { Floette: [], Magearna: [] },
  pla: {
    Arcanine: ['Arcanine', 'Arcanine-Hisui', 'Arcanine-Hisui-Lord'],
    Electrode: ['Electrode', 'Electrode-Hisui', 'Electrode-Hisui-Lord'],
    Lilligant: ['Lilligant', 'Lilligant-Hisui', 'Lilligant-Hisui-Lady'],
    Avalugg: ['Avalugg', 'Avalugg-Hisui', 'Avalugg-Hisui-Lord'],
    Kleavor: ['Kleavor', 'Kleavor-Lord'],
    Arceus: [...ARCEUS, 'Arceus-Legend'],
    Eternatus: ['Eternatus'],
  },
};

/** The name under which Showdown knows a form: its own, or that of the nearest form that battles the same. */
export function showdownName(form) {
  // Showdown bans Xerneas's resting form, which is the one that boxes hold.
  if (form === 'Xerneas-Neutral') return 'Xerneas';
  const known = LATEST.species.get(form);
  return known.exists ? known.name : showdownName(form.replace(/-[^-]+$/, ''));
}

function isInGame(game, form) {
  const { isNonstandard } = game.dex.species.get(showdownName(form));
  return !isNonstandard || isNonstandard === 'Unobtainable';
}

/** The forms of a species that a group has, as `{ species, form, name }`. */
export function formsIn(game, species) {
  if (species > game.lastSpecies) return [];
  const { name: base, formeOrder } = BASE_SPECIES.get(species);
  const order = ORDER_IN[game.id]?.[base] ?? ORDER[base] ?? formeOrder ?? [base];
  return order.map((name, form) => ({ species, form, name })).filter(({ name }) => isInGame(game, name));
}

/** Every form of every species that a group has. */
export const allFormsIn = (game) => upTo(game.lastSpecies).flatMap((species) => formsIn(game, species));

/** The Showdown name of a species' first form. */
export const baseName = (species) => BASE_SPECIES.get(species).name;
