import { assertInteger } from '@savekit/bytes';
import { speciesInfo } from '../data/index';
import { LANGUAGE } from '../text/index';
import { nextRandom } from './cipher';
import { FIRST_YEAR } from './decode';
import { applyEdit } from './edit/edit';
import { NO_TITLE } from './edit/ribbons';
import { formsOf, speciesUnavailable } from './edit/species';
import { POKE_BALL, type StoredFields, storeFields } from './edit/store';
import { type FormatSpec, formatNamed, LAST_SPECIES } from './formats';
import { GAME, NOWHERE_IN_BDSP } from './games';
import { DISC_REGION, NEVER_INFECTED, PURIFIED } from './layouts/gamecube';
import { addParty } from './party';
import type { GameDate, OriginalTrainer, Pokemon, PokemonEdit, PokemonFormat } from './pokemon';
import { closeRecord, emptyRecord, type OpenRecord, pokemonIn } from './record';
import { storeSlot } from './slot';
import { mapStats } from './stats';
import { abilitySlotOfPid, genderOfPid, natureOfPid, shinyValue } from './traits';

/** The one attack that every game has. */
export const TACKLE = 33;

/** The date used where the caller gives none, since a library has no clock. */
export const DEFAULT_DATE: GameDate = { year: FIRST_YEAR, month: 1, day: 1 };

/** The height and weight of an average member of a species. */
export const MIDDLE_SIZE = 128;

const DEFAULT_LEVEL = 5;
const HISUIAN_POKE_BALL = 28;

/** For each format, a game and a place near the start of it. */
export const DEFAULT_ORIGINS: Readonly<Record<PokemonFormat, { originalGame: number; metLocation: number }>> = {
  pk3: { originalGame: GAME.emerald, metLocation: 16 },
  ck3: { originalGame: GAME.gameCube, metLocation: 1 },
  xk3: { originalGame: GAME.gameCube, metLocation: 1 },
  pk4: { originalGame: GAME.platinum, metLocation: 16 },
  pk5: { originalGame: GAME.white, metLocation: 14 },
  pk6: { originalGame: GAME.x, metLocation: 8 },
  pk7: { originalGame: GAME.ultraSun, metLocation: 8 },
  pb7: { originalGame: GAME.letsGoPikachu, metLocation: 3 },
  pk8: { originalGame: GAME.sword, metLocation: 12 },
  pb8: { originalGame: GAME.brilliantDiamond, metLocation: 354 },
  pa8: { originalGame: GAME.legendsArceus, metLocation: 6 },
};

const DAY_CARES: Partial<Record<PokemonFormat, number>> = { pk4: 2000, pb8: 60010 };
const USUAL_DAY_CARE = 60002;

/** Where an egg that has not been traded comes from. It has been met nowhere yet, except in Gen 3. */
export function eggOrigin({ id, generation }: FormatSpec): Pick<Pokemon, 'metLevel' | 'metLocation' | 'eggLocation'> {
  if (generation === 3) return { metLevel: 0, metLocation: DEFAULT_ORIGINS[id].metLocation, eggLocation: null };
  const metLocation = id === 'pb8' ? NOWHERE_IN_BDSP : 0;
  return { metLevel: generation === 4 ? 0 : 1, metLocation, eggLocation: DAY_CARES[id] ?? USUAL_DAY_CARE };
}

/** The 3DS settings that go with a language where the caller gives none: Japan's, or else the United States'. */
export function defaultRegion(language: number): { country: number; subregion: number; consoleRegion: number } {
  return language === LANGUAGE.japanese
    ? { country: 1, subregion: 0, consoleRegion: 0 }
    : { country: 49, subregion: 0, consoleRegion: 1 };
}

function discRegionOf(language: number): number {
  if (language === LANGUAGE.japanese) return DISC_REGION.japan;
  return language === LANGUAGE.english ? DISC_REGION.america : DISC_REGION.europe;
}

/** A record with no Pokémon yet, and with the values other than zero that its games start from. */
export function blankRecord(spec: FormatSpec, language: number): OpenRecord {
  const record = emptyRecord(spec);
  const { layout } = spec;
  const { bytes, view } = record;
  if (spec.id === 'pk4' || spec.id === 'pk5') {
    for (const { offset } of [layout.nickname, layout.otName]) bytes.fill(0xff, offset, offset + 2);
  }
  if (layout.gameCube) {
    storeSlot(view, layout.gameCube.generation, spec.generation);
    storeSlot(view, layout.gameCube.region, discRegionOf(language));
    storeSlot(view, layout.pokerus.days, NEVER_INFECTED);
  }
  if (layout.shadow?.heartGauge) storeSlot(view, layout.shadow.heartGauge, PURIFIED);
  if (layout.title) storeSlot(view, layout.title, NO_TITLE);
  storeFields(record, { language, eggLocation: spec.id === 'pb8' ? NOWHERE_IN_BDSP : undefined });
  return record;
}

function randomWords(inputs: readonly number[]): () => number {
  let state = inputs.reduce((mixed, input) => nextRandom(mixed ^ (mixed >>> 16) ^ input), 0);
  const half = (): number => {
    state = nextRandom(state);
    return state >>> 16;
  };
  return () => half() * 0x10000 + half();
}

/** The fields that chance decides in the games. The PID is never shiny. */
function rolledFields({ layout }: FormatSpec, trainer: OriginalTrainer, random: () => number): StoredFields {
  const roll = random();
  const isShiny = shinyValue(roll, roll >>> 16, 6) === shinyValue(trainer.tid, trainer.sid, 6);
  return {
    pid: isShiny ? (roll ^ 0x1000_0000) >>> 0 : roll,
    encryptionConstant: layout.encryptionConstant && random(),
    ivs: mapStats(() => random() >>> 27),
  };
}

function originFields({ id, layout }: FormatSpec, trainer: OriginalTrainer, language: number): StoredFields {
  const { country, subregion, consoleRegion } = defaultRegion(language);
  return {
    ...DEFAULT_ORIGINS[id],
    originalGame: trainer.game ?? DEFAULT_ORIGINS[id].originalGame,
    otGender: trainer.gender ?? 0,
    metDate: layout.metDate && DEFAULT_DATE,
    ball: id === 'pa8' ? HISUIAN_POKE_BALL : POKE_BALL,
    country: layout.country && (trainer.country ?? country),
    subregion: layout.subregion && (trainer.subregion ?? subregion),
    consoleRegion: layout.consoleRegion && (trainer.consoleRegion ?? consoleRegion),
  };
}

/** The edit that turns a record with only a trainer and a PID into an ordinary Pokémon of a species. */
function birthEdit(record: OpenRecord, species: number, edit: PokemonEdit): PokemonEdit {
  const { spec } = record;
  const forms = formsOf(spec, species);
  const info = speciesInfo(spec.group, species, edit.form ?? forms[0]);
  if (!info || forms.length === 0) throw speciesUnavailable(spec, species);
  const { pid, originalGame } = pokemonIn(record);
  const hasOneAbility = info.abilities[0] === info.abilities[1];
  const isRolled = spec.generation > 5;
  return {
    species,
    form: spec.layout.form ? edit.form : undefined,
    level: DEFAULT_LEVEL,
    isNicknamed: false,
    nature: spec.layout.nature ? natureOfPid(pid) : undefined,
    gender: isRolled ? genderOfPid(pid, info.genderRatio) : undefined,
    abilitySlot: hasOneAbility ? undefined : abilitySlotOfPid(pid, originalGame),
    friendship: edit.isEgg ? info.hatchCycles : info.baseFriendship,
    moves: [TACKLE],
    height: spec.layout.height && MIDDLE_SIZE,
    weight: spec.layout.weight && MIDDLE_SIZE,
  };
}

/**
 * A new Pokémon, decrypted and at party size: level 5, knowing Tackle, in a Poké Ball, unless `options` says otherwise.
 * Its PID, nature, gender and IVs follow from `options.seed`, the species and the trainer's IDs.
 */
export function createPokemon(
  format: PokemonFormat,
  species: number,
  trainer: OriginalTrainer,
  options: PokemonEdit & { readonly seed?: number | undefined } = {},
): Uint8Array<ArrayBuffer> {
  const spec = formatNamed(format);
  const { seed = 0, ...edit } = options;
  assertInteger('seed', seed, 0, 0xffff_ffff);
  assertInteger('species', species, 1, LAST_SPECIES);
  const language = edit.language ?? trainer.language ?? LANGUAGE.english;
  const record = blankRecord(spec, language);
  storeFields(record, { otName: trainer.name ?? null, tid: trainer.tid ?? null, sid: trainer.sid ?? null });
  storeFields(record, originFields(spec, trainer, language));
  storeFields(record, rolledFields(spec, trainer, randomWords([seed, species, trainer.tid, trainer.sid])));
  applyEdit(record, birthEdit(record, species, edit));
  if (edit.isEgg) storeFields(record, { ...eggOrigin(spec), eggDate: spec.layout.eggDate && DEFAULT_DATE });
  applyEdit(record, edit);
  if (edit.metLevel === undefined && !edit.isEgg) storeFields(record, { metLevel: pokemonIn(record).level });
  addParty(record);
  return closeRecord(record);
}
