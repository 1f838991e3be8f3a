// @pkmn/sets skips whatever it does not understand, so each line is first put into its exact form, or refused.

import { type PokemonSet, Sets } from '@pkmn/sets';
import { SavekitError, suggest } from '@savekit/bytes';

/** One Pokémon's part of a text. */
export interface ParsedSet {
  readonly set: Partial<PokemonSet>;
  /** The number, from 1, of the set's first line that holds `text`, or else of its first line. */
  lineOf(text?: string): number;
}

interface Line {
  readonly number: number;
  readonly text: string;
}

const MAX_SETS = 10_000;
/** Some of the patterns below take time that grows with the square of a line's length. */
const MAX_LINE_LENGTH = 500;
const LONG_LINE_HINT = "use the text of Showdown's Import/Export box, not a packed team";

const STAT_SPELLINGS: Record<string, RegExp> = {
  HP: /^hp$/i,
  Atk: /^(atk|attack)$/i,
  Def: /^(def|defen[sc]e)$/i,
  SpA: /^(spa|satk|sp\.? ?atk|special attack)$/i,
  // The oldest texts have "Spd" for Speed, beside "SDef".
  Spe: /^([Ss]pe|SPE|Spd|[Ss]peed|SPEED)$/,
  SpD: /^(spd|sdef|sp\.? ?def|special defen[sc]e)$/i,
};

const refuse = (message: string, line: number, hint?: string): SavekitError =>
  new SavekitError('bad-showdown-text', message, { line, hint });

function exactSpread(value: string, line: number): string {
  const seen = new Set<string>();
  const parts = value.split(/ ?[/,] ?/).map((part) => {
    const [, amount, typed = ''] = /^(\d+)[+-]? ?(\D+)$/.exec(part) ?? [];
    const stat = Object.keys(STAT_SPELLINGS).find((name) => STAT_SPELLINGS[name].test(typed));
    if (!stat) throw refuse(`"${part}" is not a number and a stat`, line, 'write it as in "252 Atk / 4 SpD / 252 Spe"');
    if (seen.has(stat)) throw refuse(`${stat} is given twice`, line, 'Speed is "Spe" and Special Defense is "SpD"');
    seen.add(stat);
    return `${amount} ${stat}`;
  });
  return parts.join(' / ');
}

function exactNumber(value: string, line: number): string {
  if (/^\d+$/.test(value)) return value;
  throw refuse(`"${value}" is not a whole number`, line);
}

function exactAnswer(value: string, line: number): string {
  if (/^(yes|true)$/i.test(value)) return 'Yes';
  if (/^(no|false)$/i.test(value)) return 'No';
  throw refuse(`"${value}" is neither Yes nor No`, line);
}

const asTyped = (value: string): string => value;

const VALUE_FORMS: Record<string, (value: string, line: number) => string> = {
  Ability: asTyped,
  Level: exactNumber,
  Shiny: exactAnswer,
  Happiness: exactNumber,
  Pokeball: asTyped,
  'Hidden Power': asTyped,
  'Dynamax Level': exactNumber,
  Gigantamax: exactAnswer,
  'Tera Type': asTyped,
  EVs: exactSpread,
  IVs: exactSpread,
};

/** Labels that older versions of Showdown and other editors write. */
const OTHER_LABELS = new Map([
  ['trait', 'Ability'],
  ['friendship', 'Happiness'],
  ['ball', 'Pokeball'],
  ['avs', 'EVs'],
]);

function exactMove(move: string): string {
  const [, initial, rest] = /^hidden ?power ?[[(]?([a-z])([a-z]*)[\])]?$/i.exec(move) ?? [];
  return initial ? `- Hidden Power [${initial.toUpperCase()}${rest.toLowerCase()}]` : `- ${move}`;
}

/** A line after a set's first, exactly as Showdown writes it; undefined if it is no such line. */
function exactDetail({ text, number }: Line): string | undefined {
  const move = /^[-~–—•*] ?(.*)$/.exec(text);
  if (move) return exactMove(move[1]);
  const nature = /^(?:([a-z]+) nature(?: ?\(.*\))?|nature ?: ?([a-z]+))$/i.exec(text);
  if (nature) return `${nature[1] ?? nature[2]} Nature`;
  const [, typed = '', value] = /^([^:]+?) ?: ?(.+)$/.exec(text) ?? [];
  const lowered = typed.toLowerCase();
  const label = OTHER_LABELS.get(lowered) ?? Object.keys(VALUE_FORMS).find((known) => known.toLowerCase() === lowered);
  return label && `${label}: ${VALUE_FORMS[label](value, number)}`;
}

function exactHeading({ text, number }: Line): string {
  if (text.includes('|')) throw refuse('this is a packed team', number, "use the text of Showdown's Import/Export box");
  return text
    .replace(/ ?@ ?(?=[^@()]+$)/, ' @ ')
    .replace(/ ?\(([mf])\)(?= @|$)/i, (_, sex) => ` (${sex.toUpperCase()})`);
}

function exactOrRefused(line: Line): string {
  const exact = exactDetail(line);
  if (exact) return exact;
  const meant = suggest(line.text.split(':')[0], Object.keys(VALUE_FORMS));
  const hint = meant ? `did you mean "${meant}:"?` : 'start a move with "-", and put a blank line between Pokémon';
  throw refuse(`"${line.text}" is not a line of a Showdown set`, line.number, hint);
}

/** Blank lines, team titles, rules and Markdown fences. */
const SEPARATOR = /^(===.*|-{3,}|```.*|)$/;
/** An item, or a species or gender in brackets: a first line, even if the nickname looks like a move. */
const HEADING = /^(?!.* nature ?\(|.*hidden ?power ?\().*(@|\)$)/i;

/** A set goes on past a blank line if a detail follows it, as in text pasted from a forum. */
function splitSets(text: string): Line[][] {
  const sets: Line[][] = [];
  let followsGap = true;
  for (const [index, raw] of text.split(/\r\n?|\n/).entries()) {
    const spaced = raw.replace(/[\u200b\ufeff]/g, '').replace(/[^\S\u3000]+/g, ' ');
    const line = { number: index + 1, text: spaced.trim() };
    if (line.text.length > MAX_LINE_LENGTH) {
      throw refuse(`this line has over ${MAX_LINE_LENGTH} characters`, line.number, LONG_LINE_HINT);
    }
    const isSeparator = SEPARATOR.test(line.text);
    if (!isSeparator) {
      const isFirst = sets.length === 0 || (followsGap && (HEADING.test(line.text) || !exactDetail(line)));
      if (isFirst) sets.push([]);
      sets[sets.length - 1].push(line);
    }
    followsGap = isSeparator;
  }
  return sets;
}

function assertNoRepeats(details: readonly string[], lines: readonly Line[]): void {
  const kinds = details.map((detail) => (detail.startsWith('-') ? '' : detail.replace(/:.*|^\w+ (?=Nature$)/, '')));
  const repeat = kinds.findIndex((kind, index) => kind !== '' && kinds.indexOf(kind) < index);
  if (repeat >= 0) throw refuse(`this Pokémon already has a line for ${kinds[repeat]}`, lines[repeat].number);
}

function parseSet(lines: readonly Line[]): ParsedSet {
  const [heading, ...rest] = lines;
  const details = rest.map(exactOrRefused);
  assertNoRepeats(details, rest);
  const set = Sets.importSet([exactHeading(heading), ...details].join('\n'));
  const lineOf = (text = ''): number => (lines.find((line) => line.text.includes(text)) ?? heading).number;
  return { set, lineOf };
}

/** The sets of a Showdown text. Throws `bad-showdown-text`, with the line, for anything that would be skipped. */
export function parseShowdown(text: string): ParsedSet[] {
  const sets = splitSets(text);
  if (sets.length > MAX_SETS) {
    const message = `the text has ${sets.length} Pokémon, over the limit of ${MAX_SETS}`;
    throw new SavekitError('too-large', message, { hint: 'split it into several texts' });
  }
  if (sets.length > 0) return sets.map(parseSet);
  throw new SavekitError('bad-showdown-text', 'there is no Pokémon in the text', {
    hint: "paste the text of Showdown's Import/Export box",
  });
}
