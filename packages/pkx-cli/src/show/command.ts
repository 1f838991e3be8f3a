import type { Names, Place } from '@pkx/core';
import { SavekitError, toFinding } from '@savekit/bytes';
import { addExamples, type Command, markFailed, Option, print, printJson, report, write } from '@savekit/cli-kit';
import { gameOption, inputFormatOption, keysOption } from '../flags';
import { aboutFile } from '../hints';
import { type Contents, READABLE_KINDS, readContents, selectHoldings } from '../input/contents';
import { type InputFlags, openInput } from '../input/open';
import type { KeysFlag } from '../key/store';
import { type LanguageFlag, languageOption, loadNames } from '../language';
import { addPlaceOptions, chosenPlace, type PlaceFlags } from '../place';
import { formatCsv } from './csv';
import { toJson } from './json';
import { describeContents } from './text';

interface ShowFlags extends InputFlags, KeysFlag, LanguageFlag, PlaceFlags {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly showdown?: boolean;
}

interface Shown {
  readonly path: string;
  readonly contents: Contents;
}

async function load(path: string, place: Place | undefined, flags: ShowFlags): Promise<Contents> {
  const contents = await readContents(openInput(path, flags, READABLE_KINDS), flags);
  if (contents.kind === 'gift' && (flags.csv || flags.showdown)) {
    throw new SavekitError('wrong-kind', 'a wonder card holds no finished Pokémon to list', { hint: 'use --json' });
  }
  return place ? { kind: 'entity', encrypted: false, holdings: selectHoldings(contents, place) } : contents;
}

/** A file that cannot be read is reported and fails the command, but does not hide the others. */
async function loadAll(paths: readonly string[], flags: ShowFlags): Promise<Shown[]> {
  const place = chosenPlace(flags);
  const shown: Shown[] = [];
  for (const path of paths) {
    try {
      shown.push({ path, contents: await aboutFile(path, () => load(path, place, flags)) });
    } catch (error) {
      report(toFinding(error));
      markFailed();
    }
  }
  return shown;
}

async function printShowdown(shown: readonly Shown[]): Promise<void> {
  const { writeShowdown } = await import('@pkx/core/showdown');
  const holdings = shown.flatMap(({ contents }) => selectHoldings(contents));
  // Eggs cannot battle, and the text has no way to mark a ghost.
  const sets = holdings
    .filter(({ pokemon, ghost }) => !pokemon.isEgg && !ghost)
    .map(({ pokemon }) => writeShowdown(pokemon));
  print(...sets.join('').split('\n').slice(0, -2));
  const skipped = holdings.length - sets.length;
  if (skipped > 0) report({ severity: 'warning', message: `left out ${skipped} that are eggs or ghosts` });
}

function printText(shown: readonly Shown[], names: Names, withTitles: boolean): void {
  for (const [index, { path, contents }] of shown.entries()) {
    if (withTitles) print(...(index > 0 ? [''] : []), `== ${path}`);
    print(...describeContents(contents, names));
  }
}

async function show(paths: readonly string[], flags: ShowFlags): Promise<void> {
  const shown = await loadAll(paths, flags);
  if (shown.length === 0) return;
  if (flags.showdown) return printShowdown(shown);
  if (flags.json) {
    const names = flags.lang && (await loadNames(flags.lang));
    const listed = () => shown.map(({ path, contents }) => ({ path, ...toJson(contents, names) }));
    return printJson(paths.length === 1 ? toJson(shown[0].contents, names) : listed());
  }
  const names = await loadNames(flags.lang);
  if (!flags.csv) return printText(shown, names, paths.length > 1);
  const rows = shown.flatMap(({ path, contents }) => selectHoldings(contents).map((held) => ({ path, ...held })));
  write(1, formatCsv(rows, names));
}

/** `pkx show`. */
export function define(command: Command): void {
  command
    .argument('<files...>', 'Pokémon, saves, GameCube cards, wonder cards, banks, encrypted 3DS saves or battle videos')
    .addOption(
      new Option('--json', 'print one JSON object, or a list for several files').conflicts(['csv', 'showdown']),
    )
    .addOption(new Option('--csv', 'print a row for each Pokémon').conflicts('showdown'))
    .option('--showdown', 'print each Pokémon as Pokémon Showdown text')
    .addOption(languageOption('the language of names (default: en)'));
  addPlaceOptions(command, 'show only')
    .addOption(inputFormatOption())
    .addOption(gameOption())
    .addOption(keysOption())
    .action(show);
  addExamples(command, [
    'pkx show pikachu.pk7 --lang ja',
    'pkx show main --slot 1:5',
    'pkx show emerald.sav --csv > boxes.csv',
  ]);
}
