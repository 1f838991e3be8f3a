import { type BankDraft, type BoxPlace, createBank, editBank, type Place } from '@pkx/core';
import { SavekitError, withDetails } from '@savekit/bytes';
import { addExamples, type Command, integerOption, plural, print, usageError, writeOutput } from '@savekit/cli-kit';
import { define as defineExport } from '../export/command';
import { addEditOptions, gameOption, inputFormatOption, keysOption } from '../flags';
import { aboutFile } from '../hints';
import { openInput } from '../input/open';
import { readSources, type Source } from '../input/sources';
import type { KeysFlag } from '../key/store';
import { type StoreFlags, storeResult } from '../output/store';
import { describePlace, parseBoxPlace, slotTaken } from '../place';
import { define as defineShow } from '../show/command';
import { bankPlace, occupiedSlot } from './slots';

const MAX_BOXES = 500;
const boxCount = integerOption(1, MAX_BOXES);

interface AddFlags extends StoreFlags, KeysFlag {
  readonly slot?: string;
  readonly replace?: boolean;
}

function changeBank(path: string, flags: StoreFlags, change: (draft: BankDraft) => string[]): Promise<void> {
  return aboutFile(path, () => {
    const input = openInput(path, flags, ['bank']);
    let lines: string[] = [];
    const data = editBank(input.data, (draft) => {
      lines = change(draft);
    });
    const summary = storeResult(input, data, flags);
    print(...lines, summary);
  });
}

function freePlace(draft: BankDraft, wanted: Place | undefined, replace = false): BoxPlace {
  const place = wanted ? bankPlace(draft, wanted) : draft.findFreeSlot();
  if (!place) throw new SavekitError('bank-full', 'the bank is full', { hint: 'add boxes with "pkx bank resize"' });
  if (!replace && draft.getPokemon(place.box, place.slot)) throw slotTaken(place);
  return place;
}

function store(draft: BankDraft, { label, bytes, pokemon }: Source, place: BoxPlace): string {
  if (!pokemon) throw new SavekitError('wrong-kind', 'a bank holds no wonder cards', { path: label });
  withDetails({ path: label }, () => draft.setBoxSlot(place.box, place.slot, bytes, { format: pokemon.format }));
  return `${label}: to ${describePlace(place)}`;
}

async function add(path: string, files: readonly string[], flags: AddFlags): Promise<void> {
  const wanted = flags.slot === undefined ? undefined : parseBoxPlace(flags.slot);
  const sources = await readSources(files, flags);
  if (wanted && sources.length > 1) throw usageError('--slot takes one Pokémon', 'leave it out to fill the free slots');
  await changeBank(path, flags, (draft) =>
    sources.map((source) => store(draft, source, freePlace(draft, wanted, flags.replace))),
  );
}

function remove(path: string, typed: readonly string[], flags: StoreFlags): Promise<void> {
  const places = typed.map(parseBoxPlace);
  return changeBank(path, flags, (draft) => {
    for (const { box, slot } of places.map((place) => occupiedSlot(draft, place))) draft.clearBoxSlot(box, slot);
    return places.map((place) => `Cleared ${describePlace(place)}`);
  });
}

function resize(path: string, boxes: number, flags: StoreFlags): Promise<void> {
  return changeBank(path, flags, (draft) => {
    draft.resize(boxes);
    return [];
  });
}

function create(path: string, flags: { readonly boxes: number; readonly force?: boolean }): void {
  writeOutput(path, createBank({ boxCount: flags.boxes }), flags);
  print(`Created ${path} with ${plural(flags.boxes, 'box', 'boxes')}`);
}

/** `pkx bank`. */
export function define(parent: Command): void {
  const verb = (name: string, description: string, example: string): Command =>
    addExamples(parent.command(name).description(description).argument('<bank>', 'a PKSM .bnk file'), [example]);

  verb('create', 'make an empty bank', 'pkx bank create pksm_1.bnk --boxes 100')
    .option('--boxes <count>', 'how many boxes of 30', boxCount, 50)
    .option('-f, --force', 'replace an existing file')
    .action(create);

  defineShow(parent.command('ls').aliases(['list', 'show']).description('list a bank, as "pkx show" does'));

  addEditOptions(verb('add', 'store Pokémon, each in its own format', 'pkx bank add pksm_1.bnk mew.pk7 emerald.sav'))
    .argument('<files...>', 'Pokémon, folders of them, or saves and banks to copy every Pokémon from')
    .option('--slot <box:slot>', 'put one Pokémon in this slot, from 1:1')
    .option('--replace', 'replace the Pokémon at --slot')
    .addOption(inputFormatOption())
    .addOption(gameOption())
    .addOption(keysOption())
    .action(add);

  defineExport(parent.command('export').description('copy its Pokémon to files, as "pkx export" does'));

  addEditOptions(verb('rm', 'delete Pokémon from a bank', 'pkx bank rm pksm_1.bnk 1:1 2:30'))
    .argument('<slots...>', 'each as BOX:SLOT, from 1:1')
    .action(remove);

  addEditOptions(verb('resize', 'add boxes, or remove empty ones from the end', 'pkx bank resize pksm_1.bnk 100'))
    .argument('<boxes>', 'how many boxes it is to have', boxCount)
    .action(resize);

  addExamples(parent, ['pkx bank create pksm_1.bnk', 'pkx bank add pksm_1.bnk main', 'pkx bank ls pksm_1.bnk']);
}
