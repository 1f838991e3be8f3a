import { editBank, editPokemon, type Names, type Place, readPokemon, type SaveDraft } from '@pkx/core';
import { addExamples, type Command, Option, print, usageError } from '@savekit/cli-kit';
import { bankPlace, occupiedSlot } from '../bank/slots';
import { addEditOptions, gameOption, inputFormatOption } from '../flags';
import { aboutFile } from '../hints';
import { recordAt, warnIfAmbiguous } from '../input/contents';
import { type Input, openInput } from '../input/open';
import { type LanguageFlag, languageOption, loadLookupNames } from '../language';
import { warnIfMisnamed, warnIfMistakable } from '../output/mistakable';
import { editedSave, type StoreFlags, storeResult } from '../output/store';
import { addPlaceOptions, assertHasPlace, chosenPlace, type PlaceFlags, parsePlace } from '../place';
import { wrapList } from '../show/facts';
import { type Assignment, parseAssignments } from './assignments';
import { fieldNames, parsePokemonEdit } from './pokemon-edit';
import { applySaveFields, isSaveField } from './save-edit';

interface EditFlags extends StoreFlags, LanguageFlag, PlaceFlags {
  readonly clear?: boolean;
  readonly moveTo?: string;
}

/** Everything that the arguments ask for. */
interface Request {
  readonly pokemonFields: readonly Assignment[];
  readonly saveFields: readonly Assignment[];
  readonly place: Place | undefined;
  readonly moveTo: Place | undefined;
  readonly clear: boolean;
  readonly languages: readonly Names[];
}

function editRecord(bytes: Uint8Array, hints: Input['hints'], { pokemonFields, languages }: Request): Uint8Array {
  return editPokemon(bytes, parsePokemonEdit(pokemonFields, readPokemon(bytes, hints), languages), hints);
}

function editInSave(draft: SaveDraft, place: Place, { pokemonFields, languages, moveTo }: Request): void {
  for (const named of [place, moveTo ?? place]) assertHasPlace(named, draft.limits);
  const pokemon = readPokemon(recordAt(draft, place), { format: draft.format });
  const edit = parsePokemonEdit(pokemonFields, pokemon, languages);
  if ('party' in place) draft.editPartySlot(place.party, edit);
  else draft.editBoxSlot(place.box, place.slot, edit);
  if (moveTo) draft.movePokemon(place, moveTo);
}

/** The slot is not read first, so that a corrupt one can be cleared. */
function clearInSave(draft: SaveDraft, place: Place): void {
  assertHasPlace(place, draft.limits);
  if ('party' in place) draft.clearPartySlot(place.party);
  else draft.clearBoxSlot(place.box, place.slot);
}

function editInBank(data: Uint8Array, place: Place, request: Request): Uint8Array {
  return editBank(data, (draft) => {
    const { box, slot } = bankPlace(draft, place);
    if (request.clear) return draft.clearBoxSlot(box, slot);
    const { bytes, format } = occupiedSlot(draft, place);
    draft.setBoxSlot(box, slot, editRecord(bytes, { format }, request), { format });
    if (request.moveTo) draft.movePokemon({ box, slot }, bankPlace(draft, request.moveTo));
  });
}

function assertFits({ kind, path }: Input, { pokemonFields, saveFields, place, moveTo, clear }: Request): void {
  const needsPokemon = pokemonFields.length > 0 || clear || moveTo;
  if (kind !== 'save' && saveFields.length > 0) {
    throw usageError(`${saveFields[0].field} is in a save, which ${path} is not`);
  }
  if (kind === 'entity' && (place || clear || moveTo)) {
    throw usageError(`${path} is a single Pokémon, and has no slots`);
  }
  if (kind !== 'entity' && needsPokemon && !place) {
    const hint =
      "choose one with --slot BOX:SLOT or --party N; the save's own fields start with trainer., items. or boxNames.";
    throw usageError(`${pokemonFields[0]?.field ?? 'this'} needs a Pokémon, and ${path} holds many`, hint);
  }
  if (clear && pokemonFields.length > 0) throw usageError('--clear deletes the Pokémon, so its fields cannot be set');
  if (!needsPokemon && saveFields.length === 0) {
    throw usageError('there is nothing to change', 'add one such as level=50');
  }
}

async function editedData(input: Input, request: Request, flags: EditFlags): Promise<Uint8Array> {
  const { place } = request;
  if (input.kind === 'save') {
    return editedSave(input, flags, (draft) => {
      applySaveFields(draft, request.saveFields, request.languages);
      if (place && request.clear) clearInSave(draft, place);
      else if (place) editInSave(draft, place, request);
    });
  }
  if (place) return editInBank(input.data, place, request);
  warnIfAmbiguous(input);
  const edited = editRecord(input.data, input.hints, request);
  const { format } = readPokemon(input.data, input.hints);
  warnIfMistakable(edited, format);
  warnIfMisnamed(flags.output, format);
  return edited;
}

async function edit(path: string, typed: readonly string[], flags: EditFlags): Promise<void> {
  const assignments = parseAssignments(typed);
  const request: Request = {
    pokemonFields: assignments.filter((assignment) => !isSaveField(assignment)),
    saveFields: assignments.filter(isSaveField),
    place: chosenPlace(flags),
    moveTo: flags.moveTo === undefined ? undefined : parsePlace(flags.moveTo),
    clear: flags.clear ?? false,
    languages: await loadLookupNames(flags.lang),
  };
  const input = openInput(path, flags, ['entity', 'save', 'bank']);
  assertFits(input, request);
  print(await aboutFile(path, async () => storeResult(input, await editedData(input, request, flags), flags)));
}

const fieldHelp = (): string => `
Fields of a Pokémon (a value is a name or a number):
${wrapList(fieldNames(), 76)
  .map((line) => `  ${line}`)
  .join('\n')}
Fields of a save:
  trainer.*, items.NAME=COUNT, boxNames.N`;

/** `pkx edit`. */
export function define(command: Command): void {
  command.argument('<file>', 'a Pokémon, save, GameCube card or bank').argument('[changes...]', 'each as field=value');
  addPlaceOptions(command, 'edit the Pokémon in')
    .option('--move-to <place>', 'move it to BOX:SLOT or party:N, swapping with any that is there')
    .addOption(new Option('--clear', 'delete it').conflicts('moveTo'));
  addEditOptions(command)
    .addOption(languageOption('also take names in this language'))
    .addOption(inputFormatOption())
    .addOption(gameOption())
    .addHelpText('after', fieldHelp)
    .action(edit);
  addExamples(command, [
    'pkx edit pikachu.pk7 nature=Adamant ivs.spe=31 moves.1=Surf',
    'pkx edit main --slot 1:5 level=50 shiny=true -o edited',
    'pkx edit emerald.sav trainer.money=5000 "items.Rare Candy=20"',
  ]);
}
