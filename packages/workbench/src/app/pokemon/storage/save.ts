import {
  checkSave,
  createPokemon,
  editSave,
  GAME_GROUPS,
  type GameGroup,
  groupOfFormat,
  openSave,
  type Place,
  type RepairOptions,
  readPokemon,
  repairSave,
  type SaveDraft,
  type SaveReader,
} from '@pkx/core';
import { type Finding, SavekitError } from '@savekit/bytes';
import { describePlace, type Occupant, type Slot, type Storage, type StorageDraft, today } from './storage';

/** A save's bytes, and the way back into the file that holds them. */
export interface SaveData {
  readonly data: Uint8Array;
  /** What is wrong with the file around the save. */
  readonly findings: readonly Finding[];
  wrap(data: Uint8Array): Uint8Array;
}

/** A save as it is at one moment. Its edits give the whole file. */
export interface SaveStorage extends Storage {
  readonly reader: SaveReader;
  readonly group: GameGroup;
  edit(edit: (draft: SaveDraft) => void): Uint8Array;
  repair(options: RepairOptions): Uint8Array;
}

/** A file that is nothing but a save. */
export function bareSave(data: Uint8Array): SaveData {
  return { data, findings: [], wrap: (edited) => edited };
}

function readSlot(reader: SaveReader, place: Place): Slot {
  try {
    const bytes = 'party' in place ? reader.getPartySlot(place.party) : reader.getBoxSlot(place.box, place.slot);
    return bytes ? { bytes, pokemon: readPokemon(bytes, { format: reader.format }) } : 'empty';
  } catch (error) {
    if (error instanceof SavekitError) return 'unreadable';
    throw error;
  }
}

function storageDraft(draft: SaveDraft): StorageDraft {
  return {
    put(place, { pokemon, bytes }) {
      const options = { format: pokemon.format, allowLoss: true };
      const { dropped } =
        'party' in place
          ? draft.setPartySlot(place.party, bytes, options)
          : draft.setBoxSlot(place.box, place.slot, bytes, options);
      return { pokemon, format: draft.format, dropped };
    },
    edit: (place, edit) =>
      'party' in place ? draft.editPartySlot(place.party, edit) : draft.editBoxSlot(place.box, place.slot, edit),
    clear: (place) =>
      'party' in place ? draft.clearPartySlot(place.party) : draft.clearBoxSlot(place.box, place.slot),
    move: draft.movePokemon,
  };
}

function create(reader: SaveReader, species: number): Occupant {
  const { format, generation } = reader;
  const [seed] = crypto.getRandomValues(new Uint32Array(1));
  const met = generation > 3 ? { metDate: today() } : {};
  const bytes = createPokemon(format, species, reader.getOriginalTrainer(), { seed, ...met });
  return { bytes, pokemon: readPokemon(bytes, { format }) };
}

/** Opens a save. A slot is decoded when it is first shown, and only once. */
export function saveStorage({ data, findings, wrap }: SaveData): SaveStorage {
  const reader = openSave(data);
  const slots = new Map<string, Slot>();
  const edit = (change: (draft: SaveDraft) => void): Uint8Array => wrap(editSave(data, change, { today: today() }));
  const hasPlayer = reader.getTrainer().name !== undefined;
  return {
    reader,
    group: GAME_GROUPS.find((group) => group === reader.game) ?? groupOfFormat(reader.format),
    boxCount: reader.limits.boxes,
    slotsPerBox: reader.limits.slotsPerBox,
    partySize: reader.limits.party,
    findings: [...findings, ...checkSave(data)],
    boxName: reader.getBoxName,
    at(place) {
      const key = describePlace(place);
      const slot = slots.get(key) ?? readSlot(reader, place);
      slots.set(key, slot);
      return slot;
    },
    edit,
    change: (change) => edit((draft) => change(storageDraft(draft))),
    repair: (options) => wrap(repairSave(data, options).bytes),
    renameBox: reader.limits.hasBoxNames ? (box, name) => edit((draft) => draft.setBoxName(box, name)) : undefined,
    create: hasPlayer ? (species) => create(reader, species) : undefined,
  };
}
