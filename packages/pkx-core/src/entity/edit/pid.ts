// Until Gen 5, the PID decides several traits at once, so changing one means finding a PID that keeps the rest.

import { SavekitError } from '@savekit/bytes';
import { nextRandom } from '../cipher';
import { factsOf } from '../decode';
import type { FormatSpec } from '../formats';
import { isGen5Game } from '../games';
import type { Pokemon } from '../pokemon';
import * as traits from '../traits';

/** The traits that a PID may have a say in. */
export const PID_TRAITS = ['nature', 'gender', 'abilitySlot', 'shiny', 'form'] as const;

type PidTrait = (typeof PID_TRAITS)[number];
type Rule = (pid: number) => boolean;

/** For each trait that the PID decides in this format, whether a PID gives what `wanted` has. */
function rulesFor(spec: FormatSpec, wanted: Pokemon): Partial<Record<PidTrait, Rule>> {
  const { generation } = spec;
  const { genderRatio, abilities } = factsOf(spec, wanted.species, wanted.form);
  const tsv = traits.shinyValue(wanted.tid, wanted.sid, generation);
  const shiny: Rule = (pid) => (traits.shinyValue(pid, pid >>> 16, generation) === tsv) === wanted.shiny;
  if (generation > 5) return { shiny };

  const rules: Partial<Record<PidTrait, Rule>> = { shiny };
  if (generation < 5 || !isGen5Game(wanted.originalGame)) {
    rules.nature = (pid) => traits.natureOfPid(pid) === wanted.nature;
  }
  if (traits.fixedGender(genderRatio) === undefined) {
    rules.gender = (pid) => traits.genderOfPid(pid, genderRatio) === wanted.gender;
  }
  if (wanted.abilitySlot !== traits.HIDDEN_SLOT && (generation > 3 || abilities[0] !== abilities[1])) {
    rules.abilitySlot = (pid) => traits.abilitySlotOfPid(pid, wanted.originalGame) === wanted.abilitySlot;
  }
  if (generation === 3 && wanted.species === traits.UNOWN) {
    rules.form = (pid) => traits.unownFormOfPid(pid) === wanted.form;
  }
  return rules;
}

/** Until Gen 5, eight top halves make a PID shiny for each bottom half. */
const SHINY_PIDS = 0x10000 * 8;

function search(wanted: Pokemon, rules: readonly Rule[]): number {
  const ids = wanted.tid ^ wanted.sid;
  let state = wanted.pid;
  for (let step = 0; step < SHINY_PIDS; step++) {
    // Shiny PIDs are few enough to try them all; any others come quickly at random.
    const low = (wanted.pid + (step >> 3)) & 0xffff;
    state = nextRandom(state);
    const pid = (wanted.shiny ? ((low ^ ids ^ ((step + 1) & 7)) << 16) | low : state ^ (state >>> 16)) >>> 0;
    if (rules.every((rule) => rule(pid))) return pid;
  }
  throw new SavekitError('conflicting-edit', 'no PID gives this nature, gender, ability, form and shininess together', {
    key: 'shiny',
    hint: 'change one of them, or the trainer IDs',
  });
}

/** `wanted.pid` if it gives the `changed` traits; otherwise the first PID after it that gives all of them. */
export function pidFor(spec: FormatSpec, wanted: Pokemon, changed: readonly PidTrait[]): number {
  const rules = rulesFor(spec, wanted);
  if (changed.every((trait) => rules[trait]?.(wanted.pid) ?? true)) return wanted.pid;
  return search(wanted, Object.values(rules));
}
