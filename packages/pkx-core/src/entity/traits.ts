// What follows from the PID and the IVs.

import { isGen5Game } from './games';
import type { Pokemon, Stats } from './pokemon';

/** The values of `gender`. */
export const GENDER = { male: 0, female: 1, none: 2 } as const;

/** The value of `abilitySlot` for a hidden ability. */
export const HIDDEN_SLOT = 2;

/** The one species whose form comes from the PID, in Gen 3. */
export const UNOWN = 201;

/** The only gender that a gender ratio allows, or undefined if it allows two. */
export function fixedGender(ratio: number): number | undefined {
  if (ratio === 0) return GENDER.male;
  if (ratio === 254) return GENDER.female;
  return ratio === 255 ? GENDER.none : undefined;
}

/** The gender that a PID gives until Gen 5. */
export function genderOfPid(pid: number, ratio: number): number {
  return fixedGender(ratio) ?? ((pid & 0xff) < ratio ? GENDER.female : GENDER.male);
}

/** The nature that a PID gives until Gen 4. */
export const natureOfPid = (pid: number): number => pid % 25;

/** Unown's letter in Gen 3, from the low two bits of each byte. */
export function unownFormOfPid(pid: number): number {
  return (((pid >>> 18) & 0xc0) | ((pid >>> 12) & 0x30) | ((pid >>> 6) & 0x0c) | (pid & 0x03)) % 28;
}

/** The ability slot that a PID gives until Gen 5, whose own Pokémon use another bit. */
export function abilitySlotOfPid(pid: number, originalGame: number): number {
  return (isGen5Game(originalGame) ? pid >>> 16 : pid) & 1;
}

/** The shiny value of the two halves of a PID, or of a trainer's two IDs. Gen 6 doubled the odds of a match. */
export function shinyValue(low: number, high: number, generation: number): number {
  return ((low ^ high) & 0xffff) >> (generation < 6 ? 3 : 4);
}

function gatherBit({ hp, atk, def, spe, spa, spd }: Stats, bit: number): number {
  const low = (hp & bit) | ((atk & bit) << 1) | ((def & bit) << 2);
  const high = (spe & bit) | ((spa & bit) << 1) | ((spd & bit) << 2);
  return (low | (high << 3)) >> (bit - 1);
}

/** Hidden Power's type and power. From Gen 6 on, its power is fixed. */
export function hiddenPower(ivs: Stats, generation: number): Pokemon['hiddenPower'] {
  return {
    type: 1 + Math.floor((gatherBit(ivs, 1) * 15) / 63),
    power: generation < 6 ? 30 + Math.floor((gatherBit(ivs, 2) * 40) / 63) : 60,
  };
}

/** The phrase for the highest IV. A tie goes to the first one found, starting from a stat that `key` picks. */
export function characteristic({ hp, atk, def, spe, spa, spd }: Stats, key: number, generation: number): number | null {
  if (generation === 3) return null;
  const ivs = [hp, atk, def, spe, spa, spd];
  const highest = Math.max(hp, atk, def, spe, spa, spd);
  // From Gen 5 on, the search starts from "HP is highest, with 0", which six zeros do not beat.
  if (highest === 0 && generation >= 5) return 0;
  let stat = (key >>> 0) % 6;
  while (ivs[stat] !== highest) stat = (stat + 1) % 6;
  return stat * 5 + (highest % 5);
}
