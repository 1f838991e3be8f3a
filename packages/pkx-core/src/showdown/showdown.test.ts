import { hasCorpus } from '@savekit/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ENTITIES } from '../entity/corpus.testing';
import { createPokemon, readPokemon } from '../entity/index';
import { createFromShowdown, writeShowdown } from './index';

const TRAINER = { name: 'Red', tid: 1, sid: 2 };

const GARCHOMP = `Jaws (Garchomp) (F) @ Choice Scarf
Ability: Rough Skin
Level: 50
Shiny: Yes
Happiness: 70
EVs: 252 Atk / 4 SpD / 252 Spe
Jolly Nature
IVs: 0 SpA
- Earthquake
- Outrage
- King's Shield

`;

const create = (text, format = 'pk7') => createFromShowdown(text, format, TRAINER);
const read = (text, format = 'pk7') => create(text, format).map(({ bytes }) => readPokemon(bytes, { format }));

function errorOf(text, format) {
  try {
    return create(text, format);
  } catch ({ code, line, message, hint }) {
    return { code, line, message, hint };
  }
}

describe('reading', () => {
  test('takes every line of a set', () => {
    expect(read(GARCHOMP)).toMatchObject([
      {
        species: 445,
        nickname: 'Jaws',
        gender: 1,
        heldItem: 287,
        ability: 24,
        abilitySlot: 2,
        level: 50,
        shiny: true,
        friendship: 70,
        nature: 13,
        evs: { hp: 0, atk: 252, def: 0, spa: 0, spd: 4, spe: 252 },
        ivs: { hp: 31, atk: 31, def: 31, spa: 0, spd: 31, spe: 31 },
        moves: [89, 200, 588, 0],
        otName: 'Red',
      },
    ]);
  });

  test("fills in Showdown's defaults", () => {
    expect(read('Pikachu')).toMatchObject([
      { level: 100, nature: 12, friendship: 255, ivs: { atk: 31 }, shiny: false },
    ]);
  });

  test.each([
    ['Windows line ends', (text) => text.replaceAll('\n', '\r\n')],
    ['old Mac line ends', (text) => text.replaceAll('\n', '\r')],
    ['a blank line after each line', (text) => text.replaceAll('\n', '\n\n')],
    ['indents and no-break spaces', (text) => text.replaceAll(' ', '\u00a0').replace(/^/gm, '\t')],
    ['capitals', (text) => text.toUpperCase().replaceAll('JAWS', 'Jaws')],
    ['small letters', (text) => text.toLowerCase().replaceAll('jaws', 'Jaws')],
    ['missing spaces', (text) => text.replace(/ ([/@]) /g, '$1').replace(/([:-]) /g, '$1')],
    ['curly quotes and dashes', (text) => text.replace("'", '’').replaceAll('- ', '– ')],
    ['a title and a fence', (text) => `\`\`\`\n=== [gen7] Team ===\n\n${text}\`\`\`\n`],
  ])('reads the same with %s', (_, retype) => {
    expect(read(retype(GARCHOMP + GARCHOMP))).toEqual(read(GARCHOMP + GARCHOMP));
  });

  test.each([
    ['Raichu-Alola', 'pk7', { species: 26, form: 1 }],
    ['Nidoran-F', 'pk3', { species: 29, nickname: 'NIDORAN♀' }],
    ['Type: Null @ Eviolite', 'pk7', { species: 772 }],
    ['Arceus-Fire', 'pk4', { form: 10 }],
    ['Vivillon', 'pk6', { form: 6 }],
    ['Minior', 'pk7', { form: 7 }],
    ['Xerneas', 'pk6', { form: 0 }],
    ['Zygarde-10%\nAbility: Power Construct', 'pk7', { form: 2, ability: 211 }],
    ['Calyrex-Shadow\nAbility: As One (Spectrier)', 'pk8', { form: 2, ability: 267 }],
    ['Charizard-Gmax', 'pk8', { canGigantamax: true, dynamaxLevel: 10 }],
    ["Farfetch'd @ Stick", 'pk3', { heldItem: 225 }],
    ['Eevee\nAbility: No Ability\nEVs: 200 HP', 'pb7', { awakeningValues: { hp: 200 }, evs: { hp: 0 } }],
    ['Rowlet\nPokeball: Great Ball', 'pa8', { ball: 29 }],
    ['Unown-F\n- Hidden Power [Ice]', 'pk4', { form: 5, hiddenPower: { type: 14, power: 70 } }],
    ['Mew\n\n-Bob- (Mew)', 'pk6', { nickname: '-Bob-' }],
  ])('makes %j as a %s', (text, format, expected) => {
    expect(read(text, format).at(-1)).toMatchObject(expected);
  });

  test.each([
    ['Charizard-Mega-Y\nAbility: Drought', /only in battle/, { form: 0 }],
    ['Gengar\nAbility: Levitate', /no Gengar of these games has Levitate/, { ability: 26 }],
    ['Mew\nTera Type: Fire', /Gen 9/, { species: 151 }],
    ['Mew\nIVs: 31 Atk\n- Hidden Power Fire', /give Hidden Power Dark, not Fire/, { ivs: { atk: 31 } }],
  ])('warns of what %j cannot have', (text, warning, expected) => {
    expect(create(text)[0].findings).toMatchObject([{ message: expect.stringMatching(warning), line: 1 }]);
    expect(read(text)[0]).toMatchObject(expected);
  });

  test.each([
    ['Mew\nAbilty: Synchronize', 2, /not a line/, 'did you mean "Ability:"?'],
    ['Mew\n- Surf\n- Thunderbot', 3, /no move called "Thunderbot"/, 'did you mean "Thunderbolt"?'],
    ['Mew\n\nPikchu', 3, /no species/, 'did you mean "Pikachu"?'],
    ['Mew\nEVs: 252 Atack', 2, /not a number and a stat/],
    ['Mew\nEVs: 4 Spe / 252 Spd', 2, /twice/],
    ['Mew\nLevel: fifty', 2, /whole number/],
    ['Mew\nLevel: 5\nLevel: 6', 3, /already has/],
    ['Mew\n- Surf\nPikachu', 3, /not a line/],
    ['Mew\n\nMew\nLevel: 101', 3, /level/],
    ['Mew\n- Cut\n- Fly\n- Surf\n- Dig\n- Flash', 1, /moves/],
    ['Zacian', 1, /does not exist in pk7/],
    ['Mew||leftovers|synchronize|surf|||||||', 1, /packed/],
    [' \n', undefined, /no Pokémon/],
  ])('refuses %j', (text, line, message, hint) => {
    expect(errorOf(text)).toMatchObject({ line, message: expect.stringMatching(message), ...(hint && { hint }) });
  });

  test('any change to a set gives Pokémon or an error of ours', () => {
    const property = fc.property(fc.nat(GARCHOMP.length), fc.nat(6), fc.string({ maxLength: 5 }), (at, cut, typed) => {
      const result = errorOf(GARCHOMP.slice(0, at) + typed + GARCHOMP.slice(at + cut));
      expect(Array.isArray(result) || typeof result.code === 'string').toBe(true);
    });
    fc.assert(property);
  });
});

describe('writing', () => {
  test('gives the text that Showdown would', () => {
    expect(writeShowdown(read(GARCHOMP)[0])).toBe(GARCHOMP);
  });

  test('gives the nature and IVs that count in battle', () => {
    const edit = { level: 100, nature: 0, mintedNature: 3, ivs: { hp: 1, atk: 2, def: 31, spa: 31, spd: 31, spe: 31 } };
    const bytes = createPokemon('pk8', 151, TRAINER, { ...edit, hyperTraining: { hp: true } });
    expect(writeShowdown(readPokemon(bytes))).toContain('Adamant Nature\nIVs: 2 Atk\n');
  });

  test.skipIf(!hasCorpus)('gives text from which each real Pokémon can be made again', () => {
    for (const { bytes, format, file } of ENTITIES.filter(({ pokemon }) => !pokemon.isEgg)) {
      const original = readPokemon(bytes, { format });
      const trainer = { ...TRAINER, name: original.otName, language: original.language };
      const [{ bytes: made }] = createFromShowdown(writeShowdown(original), format, trainer);
      const { species, level, gender, shiny, moves, heldItem } = original;
      expect
        .soft(readPokemon(made, { format }), file)
        .toMatchObject({ species, level, gender, shiny, moves, heldItem });
    }
  });
});
