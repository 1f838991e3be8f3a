import { randomInt } from 'node:crypto';
import { extname } from 'node:path';
import {
  createPokemon,
  editPokemon,
  encryptPokemon,
  generationOf,
  groupOfFormat,
  type Names,
  type OriginalTrainer,
  openSave,
  POKEMON_FORMATS,
  type PokemonEdit,
  type PokemonFormat,
  readPokemon,
} from '@pkx/core';
import { createFromShowdown } from '@pkx/core/showdown';
import { readTextFile } from '@savekit/bytes';
import {
  addExamples,
  type Command,
  integerOption,
  isFolder,
  print,
  readInput,
  readStandardInput,
  usageError,
  writeOutput,
} from '@savekit/cli-kit';
import { type Assignment, parseAssignments } from '../edit/assignments';
import { parsePokemonEdit, parseSpecies } from '../edit/pokemon-edit';
import { formatOption, gameOption } from '../flags';
import { aboutFile } from '../hints';
import { openInput } from '../input/open';
import { type LanguageFlag, languageOption, loadLookupNames } from '../language';
import { readExtension, requestedFormat, speciesLabel } from '../output/file-names';
import { warnAbout } from '../output/findings';
import { writeFiles } from '../output/folder';
import { warnIfMistakable } from '../output/mistakable';
import { today } from '../today';

interface NewFlags extends LanguageFlag {
  readonly format?: PokemonFormat;
  readonly showdown?: string;
  readonly trainer?: string;
  readonly game?: string;
  readonly seed?: number;
  readonly output?: string;
  readonly force?: boolean;
}

/** What every Pokémon of one run shares. */
interface Recipe {
  readonly format: PokemonFormat;
  readonly trainer: OriginalTrainer;
  readonly defaults: { readonly seed: number; readonly metDate?: PokemonEdit['metDate'] };
  /** The arguments that are not about the trainer. */
  readonly assignments: readonly Assignment[];
  readonly languages: readonly Names[];
}

const MAX_TEXT_BYTES = 1024 * 1024;
const MAX_SEED = 2 ** 32 - 1;
const FIRST_WITH_DATES = 4;
/** Short enough for the Japanese and Korean games. */
const DEFAULT_TRAINER: OriginalTrainer = { name: 'PKX', tid: 12345, sid: 54321 };
const TRAINER_FIELD = /^(ot|otName|otGender|tid|sid|language|originalGame)$/i;

function playerOf(path: string, game: string | undefined): { format: PokemonFormat; trainer: OriginalTrainer } {
  const save = openSave(openInput(path, { game }, ['save']).data);
  return { format: save.format, trainer: { ...DEFAULT_TRAINER, ...save.getTrainer() } };
}

/** The trainer is settled first, since shininess and the default name follow from it. */
function withTypedTrainer(trainer: OriginalTrainer, typed: PokemonEdit): OriginalTrainer {
  const { otName: name, otGender: gender, originalGame: game, tid, sid, language } = typed;
  const given = Object.entries({ name, gender, game, tid, sid, language }).filter(([, value]) => value !== undefined);
  return { ...trainer, ...Object.fromEntries(given) };
}

async function makeRecipe(
  typed: readonly string[],
  named: PokemonFormat | undefined,
  flags: NewFlags,
): Promise<Recipe> {
  const assignments = parseAssignments(typed);
  const player = flags.trainer === undefined ? undefined : playerOf(flags.trainer, flags.game);
  const format = requestedFormat(named, flags.output) ?? player?.format;
  if (!format) throw usageError('new needs a format', 'pass --format pk8, or an output such as pikachu.pk8');
  const languages = await loadLookupNames(flags.lang);
  const ofTrainer = assignments.filter(({ field }) => TRAINER_FIELD.test(field));
  const typedTrainer = parsePokemonEdit(ofTrainer, { format, species: 0, originalGame: 0, ribbons: [] }, languages);
  const metDate = generationOf(groupOfFormat(format)) >= FIRST_WITH_DATES ? today() : undefined;
  return {
    format,
    trainer: withTypedTrainer(player?.trainer ?? DEFAULT_TRAINER, typedTrainer),
    defaults: { seed: flags.seed ?? randomInt(MAX_SEED), metDate },
    assignments: assignments.filter((assignment) => !ofTrainer.includes(assignment)),
    languages,
  };
}

function fromSpecies(typed: string, { format, trainer, defaults, assignments, languages }: Recipe): Uint8Array {
  const { species, form } = parseSpecies(typed, format, languages);
  const plain = readPokemon(createPokemon(format, species, trainer, { ...defaults, form }), { format });
  const edit = parsePokemonEdit(assignments, plain, languages);
  // An egg has been received, but not yet met.
  const dates = edit.isEgg ? { metDate: undefined, eggDate: defaults.metDate } : {};
  return createPokemon(format, species, trainer, { ...defaults, ...dates, form, ...edit });
}

function fromShowdown(path: string, { format, trainer, defaults, assignments, languages }: Recipe): Uint8Array[] {
  const bytes = path === '-' ? readStandardInput(MAX_TEXT_BYTES) : readInput(path, MAX_TEXT_BYTES);
  return createFromShowdown(readTextFile(bytes).text, format, trainer, defaults).map(({ bytes: record, findings }) => {
    warnAbout(path, findings);
    return editPokemon(record, parsePokemonEdit(assignments, readPokemon(record, { format }), languages), { format });
  });
}

/** A team may have any number of members, so its output is a file only if it is named like one. */
function meansFolder(output: string, { showdown }: NewFlags): boolean {
  return isFolder(output) || /[\\/]$/.test(output) || (showdown !== undefined && extname(output) === '');
}

function store(records: readonly Uint8Array[], { format, languages }: Recipe, flags: NewFlags): void {
  const { output = '.' } = flags;
  if (meansFolder(output, flags)) {
    const nameOf = (bytes: Uint8Array): string =>
      `${speciesLabel(readPokemon(bytes, { format }), languages[0])}.${format}`;
    writeFiles(
      output,
      records.map((bytes) => ({ name: nameOf(bytes), bytes })),
      flags,
    );
    return;
  }
  if (records.length > 1) {
    throw usageError(`the text has ${records.length} Pokémon, but ${output} is one file`, 'give -o a folder');
  }
  writeOutput(output, readExtension(output)?.encrypted ? encryptPokemon(records[0], { format }) : records[0], flags);
  print(output);
}

async function create(words: readonly string[], flags: NewFlags): Promise<void> {
  const leadingFormat = POKEMON_FORMATS.find((format) => format === words[0]?.toLowerCase());
  const rest = words.slice(leadingFormat ? 1 : 0);
  const { showdown } = flags;
  const species = showdown === undefined ? rest.shift()?.replace(/^species=/i, '') : '';
  if (species === undefined || species.includes('=')) throw usageError('new needs a species first, or --showdown FILE');
  const recipe = await makeRecipe(rest, flags.format ?? leadingFormat, flags);
  const make = () => (showdown === undefined ? [fromSpecies(species, recipe)] : fromShowdown(showdown, recipe));
  const records = await aboutFile(showdown, make);
  for (const record of records) warnIfMistakable(record, recipe.format);
  store(records, recipe, flags);
}

/** `pkx new`. */
export function define(command: Command): void {
  command
    .usage('[options] [species] [field=value...]')
    .argument('[words...]', 'a species by name or number, then changes as for "pkx edit"')
    .option('--showdown <file>', 'make one Pokémon for each set of a Showdown text; - reads standard input')
    .addOption(formatOption('--format <format>', "the format to make (default: the output's extension, or the save's)"))
    .option('--trainer <save>', "make this save's player the original trainer")
    .option('--seed <number>', 'decide the PID and other random values by this', integerOption(0, MAX_SEED))
    .option('-o, --output <path>', 'the file or folder to write to (default: this folder)')
    .option('-f, --force', 'replace existing files')
    .addOption(languageOption('also take names in this language'))
    .addOption(gameOption())
    .action(create);
  addExamples(command, [
    'pkx new Pikachu level=50 moves=Thunderbolt,Surf otName=Red -o pikachu.pk8',
    'pkx new --showdown team.txt --trainer main -o team',
  ]);
}
