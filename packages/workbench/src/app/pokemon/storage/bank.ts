import {
  type BankDraft,
  type BoxPlace,
  convertPokemon,
  editBank,
  editPokemon,
  generationOf,
  groupOfFormat,
  type Place,
  readBank,
} from '@pkx/core';
import { computed } from '@preact/signals';
import { SavekitError } from '@savekit/bytes';
import { attempt } from '../../controls/tasks';
import type { OpenFile } from '../../session/session';
import { type Arrival, describePlace, type Holder, type Occupant, type Storage, type StorageDraft } from './storage';

function inBox(place: Place): BoxPlace {
  if ('party' in place) throw new SavekitError('no-party', 'a bank has no party');
  return place;
}

/** A format that banks have no tag for goes in as the main format of its generation. */
function put(draft: BankDraft, { box, slot }: BoxPlace, { pokemon, bytes }: Occupant): Arrival {
  const { format } = pokemon;
  try {
    draft.setSlot(box, slot, bytes, format);
    return { pokemon, format, dropped: [] };
  } catch (error) {
    if (!(error instanceof SavekitError && error.code === 'unsupported-format')) throw error;
    const main = generationOf(groupOfFormat(format)) === 3 ? 'pk3' : 'pk8';
    const converted = convertPokemon(bytes, main, { format, allowLoss: true });
    draft.setSlot(box, slot, converted.bytes, main);
    return { pokemon, format: main, dropped: converted.dropped };
  }
}

function storageDraft(draft: BankDraft): StorageDraft {
  return {
    put: (place, occupant) => put(draft, inBox(place), occupant),
    edit(place, edit) {
      const { box, slot } = inBox(place);
      const held = draft.getSlot(box, slot);
      if (held) draft.setSlot(box, slot, editPokemon(held.data, edit, { format: held.format }), held.format);
    },
    clear: (place) => draft.clearSlot(inBox(place).box, inBox(place).slot),
    move: (from, to) => draft.moveSlot(inBox(from), inBox(to)),
  };
}

/** The places that hold something unreadable. Findings name them only in prose, so each slot is tried. */
function unreadablePlaces(bytes: Uint8Array, slotsPerBox: number): Set<string> {
  const places = new Set<string>();
  const probe = (draft: BankDraft): void => {
    for (let box = 0; box < draft.boxCount; box++) {
      for (let slot = 0; slot < slotsPerBox; slot++) {
        if (attempt(() => draft.getSlot(box, slot)).error) places.add(describePlace({ box, slot }));
      }
    }
  };
  // A bank that refuses this refuses every edit, so nothing in it can be overwritten.
  attempt(() => editBank(bytes, probe));
  return places;
}

function bankStorage(bytes: Uint8Array): Storage {
  const { boxCount, slotsPerBox, slots, findings } = readBank(bytes);
  const occupants = new Map(slots.map((held) => [describePlace(held), { pokemon: held.pokemon, bytes: held.data }]));
  const unreadable = findings.length > 0 ? unreadablePlaces(bytes, slotsPerBox) : undefined;
  return {
    boxCount,
    slotsPerBox,
    partySize: 0,
    findings,
    boxName: () => '',
    at(place) {
      const key = describePlace(place);
      return occupants.get(key) ?? (unreadable?.has(key) ? 'unreadable' : 'empty');
    },
    change: (change) => editBank(bytes, (draft) => change(storageDraft(draft))),
  };
}

/** Follows an open file as a bank. */
export function holdBank(file: OpenFile): Holder {
  return { file, storage: computed(() => bankStorage(file.bytes.value)) };
}
