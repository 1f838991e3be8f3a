// XD keeps a table of its Shadow Pokémon, and a record holds only its row's number. The row has the heart gauge
// and whether it is purified, and a copy of the PID and IVs, from which the game first made the Pokémon.

import { assertInteger, bit, i32be, layout, SavekitError, struct, u8, u32be } from '@savekit/bytes';
import { storeFields } from '../../entity/edit/store';
import type { Pokemon, PokemonEdit } from '../../entity/pokemon';
import { readDecrypted, readStored } from '../../entity/read';
import { closeRecord, openRecord } from '../../entity/record';
import { blockOf, type Container } from '../container';

const ROWS = 128;

/** As much of a row as both regions share. Western rows are longer, for their longer names. */
const ROW = layout('a row of the shadow table', 0x28, {
  isPurified: bit(0x00, 7),
  ivs: struct(0x0b, { hp: u8(0), atk: u8(1), def: u8(2), spa: u8(3), spd: u8(4), spe: u8(5) }),
  pid: u32be(0x1c),
  heartGauge: i32be(0x24),
});

const MAX_GAUGE = 2 ** 31 - 1;

function rowOf(save: Container, id: number): Uint8Array | undefined {
  const table = blockOf(save, 'shadows');
  const size = Math.floor(table.length / ROWS);
  return id > 0 && id < ROWS ? table.subarray(id * size, (id + 1) * size) : undefined;
}

function shadowIdIn(slot: Uint8Array): number {
  const content = readStored('xk3', slot, 0, slot.length);
  return typeof content === 'string' ? 0 : (content.shadow?.id ?? 0);
}

/** A Pokémon with the shadow state that the game goes by. */
export function withShadowState(save: Container, pokemon: Pokemon): Pokemon {
  const id = pokemon.shadow?.id ?? 0;
  const row = rowOf(save, id);
  if (!row) return pokemon;
  const { isPurified, heartGauge } = ROW.read(row);
  return { ...pokemon, shadow: { id, isShadow: !isPurified, heartGauge } };
}

/** Stores an edit's heart gauge in the table, and gives the rest of the edit. */
export function editShadowState(save: Container, slot: Uint8Array, edit: PokemonEdit): PokemonEdit {
  if (!edit.shadow) return edit;
  const { heartGauge, ...rest } = edit.shadow;
  const id = shadowIdIn(slot);
  if (rest.id && rest.id !== id) {
    throw new SavekitError('read-only', "shadow.id names a row of this save's table, and can only be cleared", {
      key: 'shadow.id',
    });
  }
  const row = rowOf(save, id);
  if (!row || heartGauge === undefined) return edit;
  if (heartGauge !== ROW.read(row).heartGauge) {
    assertInteger('shadow.heartGauge', heartGauge, 0, MAX_GAUGE);
    ROW.write(row, 0, { heartGauge });
  }
  return { ...edit, shadow: rest };
}

/** Not by `editPokemon`, which would bundle every language's species names with programs that only read saves. */
function withoutShadowId(bytes: Uint8Array): Uint8Array {
  const record = openRecord(bytes, { format: 'xk3' });
  storeFields(record, { shadow: { id: 0 } });
  return closeRecord(record);
}

/** Brings the table into step with a record that is about to go into `slot`, and gives the record to store. */
export function admitShadow(save: Container, slot: Uint8Array, record: Uint8Array): Uint8Array {
  const { shadow, pid, ivs } = readDecrypted('xk3', record);
  if (!shadow?.id) return record;
  const row = rowOf(save, shadow.id);
  const isEditInPlace = shadowIdIn(slot) === shadow.id;
  if (row && (isEditInPlace || ROW.read(row).pid === pid)) {
    ROW.write(row, 0, { pid, ivs });
    return record;
  }
  if (shadow.isShadow) {
    throw new SavekitError('foreign-shadow', "this Shadow Pokémon's heart gauge is in the XD save that it came from", {
      hint: 'purify it there first; only that save can take it back as it is',
    });
  }
  // Here its number is another Pokémon's. A trade through a Game Boy Advance clears it likewise.
  return withoutShadowId(record);
}
