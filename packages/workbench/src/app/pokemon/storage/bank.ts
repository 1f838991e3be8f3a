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
    draft.setBoxSlot(box, slot, bytes, { format });
    return { pokemon, format, dropped: [] };
  } catch (error) {
    if (!(error instanceof SavekitError && error.code === 'unsupported-format')) throw error;
    const main = generationOf(groupOfFormat(format)) === 3 ? 'pk3' : 'pk8';
    const converted = convertPokemon(bytes, main, { format, allowLoss: true });
    draft.setBoxSlot(box, slot, converted.bytes, { format: main });
    return { pokemon, format: main, dropped: converted.dropped };
  }
}

function storageDraft(draft: BankDraft): StorageDraft {
  return {
    put: (place, occupant) => put(draft, inBox(place), occupant),
    edit(place, edit) {
      const { box, slot } = inBox(place);
      const held = draft.getPokemon(box, slot);
      if (!held) return;
      const { bytes, format } = held;
      draft.setBoxSlot(box, slot, editPokemon(bytes, edit, { format }), { format });
    },
    clear: (place) => draft.clearBoxSlot(inBox(place).box, inBox(place).slot),
    move: (from, to) => draft.movePokemon(inBox(from), inBox(to)),
  };
}

function bankStorage(bytes: Uint8Array): Storage {
  const { boxCount, slotsPerBox, boxes, unreadable, findings } = readBank(bytes);
  const occupants = new Map(
    boxes.map(({ box, slot, bytes, ...pokemon }) => [describePlace({ box, slot }), { pokemon, bytes }]),
  );
  const unreadableKeys = new Set(unreadable.map(describePlace));
  return {
    boxCount,
    slotsPerBox,
    partySize: 0,
    findings,
    boxName: () => '',
    at(place) {
      const key = describePlace(place);
      return occupants.get(key) ?? (unreadableKeys.has(key) ? 'unreadable' : 'empty');
    },
    change: (change) => editBank(bytes, (draft) => change(storageDraft(draft))),
  };
}

/** Follows an open file as a bank. */
export function holdBank(file: OpenFile): Holder {
  return { file, storage: computed(() => bankStorage(file.bytes.value)) };
}
