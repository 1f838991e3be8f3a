// Item and ball names, by the games' own numbers.

import { upTo } from './games.mjs';
import { parseNumbered, translator } from './numbered.mjs';
import { table, translations } from './pokeapi.mjs';

const LAST_ITEM = 1828;

/** Items of Legends: Arceus and BDSP to which PokéAPI gives no number. */
const UNNUMBERED = parseNumbered(`
  1608 Time Balm; Space Balm; Mysterious Balm; 1612 Hometown Muffin; Apricorn; Jubilife Muffin; Aux Powerguard; Dire Hit
  1617 Choice Dumpling; Twice-Spiced Radish; Swap Snack; Caster Fern; Seed of Mastery; 1624 Eternal Ice; Uxie’s Claw
  1626 Azelf’s Fang; Mesprit’s Plume; Tumblestone; Celestica Flute; Remedy; Fine Remedy; Dazzling Honey; Hearty Grains
  1634 Plump Beans; Springy Mushroom; Crunchy Salt; Wood; King’s Leaf; Marsh Balm; 1651 Bugwort; 1678 Forest Balm
  1679 Iron Chunk; 1681 Black Tumblestone; Sky Tumblestone; 1684 Ball of Mud; 1686 Pop Pod; Sootfoot Root
  1688 Spoiled Apricorn; Snowball; Sticky Glob; 1693 Stealth Spray; Medicinal Leek; Vivichoke; Pep-Up Plant
  1699 Tempting Charm B; Tempting Charm P; Swordcap; Iron Barktongue; Doppel Bonnets; Direshroom; Sand Radish
  1706 Tempting Charm T; Tempting Charm Y; Candy Truffle; Cake-Lure Base; 1716 Scatter Bang; Smoke Bomb
  1720 Pokéshi Doll; Volcano Balm; Mountain Balm; Snow Balm; Honey Cake; Grain Cake; Bean Cake; Mushroom Cake; Salt Cake
  1732 Survival Charm R; Survival Charm B; Survival Charm P; Survival Charm T; Survival Charm Y; Torn Journal
  1738 Warding Charm R; Warding Charm B; Warding Charm P; Warding Charm T; Warding Charm Y; Wall Fragment
  1744 Basculegion Food; Old Journal; 1754 Hopo Berry; Superb Remedy; Aux Power; Aux Guard; Aux Evasion; Grit Dust
  1760 Grit Gravel; Grit Pebble; Grit Rock; Secret Medicine; Tempting Charm R; 1776 Origin Ore; 1782 Crafting Kit
  1786 Pokédex; 1787 Old Verse 1; Old Verse 2; Old Verse 3; Old Verse 4
  1792 ${upTo(16)
    .map((verse) => `Old Verse ${verse + 4}`)
    .join(';')}
  1808 Mysterious Shard S; Mysterious Shard L; Digger Drill; Kanto Slate; Johto Slate; Soul Slate
  1814 Rainbow Slate; Squall Slate; Oceanic Slate; Tectonic Slate; Stratospheric Slate; Genome Slate; Discovery Slate
  1821 Distortion Slate; DS Sounds
`);

/** The recipes of Legends: Arceus, by what they make. */
const RECIPES = parseNumbered(`
  1640 Poké Ball; Great Ball; Ultra Ball; Feather Ball; Pokéshi Doll; 1646 Smoke Bomb; Scatter Bang; Sticky Glob
  1649 Star Piece; Mushroom Cake; 1652 Honey Cake; Grain Cake; Bean Cake; Salt Cake; Potion; Super Potion; Hyper Potion
  1659 Max Potion; Full Restore; Remedy; Fine Remedy; Superb Remedy; Old Gateau; Jubilife Muffin; Full Heal; Revive
  1668 Max Revive; Max Ether; Max Elixir; Stealth Spray; 1673 Aux Power; Aux Guard; Dire Hit; Aux Evasion; Aux Powerguard
  1729 Swap Snack; Choice Dumpling; Twice-Spiced Radish; 1751 Wing Ball; Jet Ball; Heavy Ball; 1783 Leaden Ball; Gigaton Ball
`);

/** BDSP's TM93 to TM100 have the numbers of the HMs, and the names that the later TMs have here. */
const BDSP_TMS = { first: 420, namesAt: [618, 619, 620, 690, 691, 692, 693, 694] };

/** PokéAPI gives the Basement Key the Itemfinder's number, and names an item that no game has. */
const GEN3_CORRECTIONS = parseNumbered('261 Itemfinder; 271 Basement Key');
const UNUSED_ITEM = 622;

/** Gen 4 has other mail under the later mail's numbers, and two more HMs. */
const isOnlyInGen4 = (number) => (number >= 137 && number <= 148) || number === 426 || number === 427;

/** The item that each ball from number 17 is thrown as. The first sixteen share their item's number. */
const LATER_BALL_ITEMS = [
  492, 493, 494, 495, 496, 497, 498, 499, 576, 851, 1785, 1710, 1711, 1712, 1713, 1746, 1747, 1748, 1749, 1750, 1771,
];

function numberedIn(generation, language) {
  const names = translations('item_names', language);
  const rows = table('item_game_indices').filter((row) => row.generation_id === generation);
  return new Map(rows.map((row) => [row.game_index, names.get(row.item_id)?.name]));
}

/** The items and balls of one language, as maps from number to name. */
export function itemNames(language) {
  const translate = translator('item_names', language);
  const translated = (names) => [...names].map(([number, name]) => [number, translate(name)]);
  const recipes = language === 'en' ? [...RECIPES].map(([number, name]) => [number, `Recipe: ${name}`]) : [];
  const newest = [...recipes, ...numberedIn(9, language), ...numberedIn(8, language), ...translated(UNNUMBERED)];
  const items = new Map(newest.filter(([number]) => number <= LAST_ITEM && number !== UNUSED_ITEM));
  return {
    items,
    gen3Items: new Map([...numberedIn(3, language), ...translated(GEN3_CORRECTIONS)]),
    gen4Items: new Map([...numberedIn(4, language)].filter(([number]) => isOnlyInGen4(number))),
    bdspItems: new Map(BDSP_TMS.namesAt.map((item, index) => [BDSP_TMS.first + index, items.get(item)])),
    balls: new Map([...upTo(16), ...LATER_BALL_ITEMS].map((item, index) => [index + 1, items.get(item)])),
  };
}
