// Table-driven CRCs. Each table is built on first use, to keep it off the start-up path.

import { viewOf } from './array';

/** Four tables of 256 entries: what a byte adds to the CRC when 0, 1, 2 or 3 more bytes follow it. */
function reflectedTable(polynomial: number): Int32Array {
  const table = new Int32Array(4 * 256);
  for (let byte = 0; byte < 256; byte++) {
    let crc = byte;
    for (let round = 0; round < 8; round++) crc = crc & 1 ? (crc >>> 1) ^ polynomial : crc >>> 1;
    table[byte] = crc;
  }
  for (let at = 256; at < table.length; at++) table[at] = table[table[at - 256] & 0xff] ^ (table[at - 256] >>> 8);
  return table;
}

function runReflected(table: Int32Array, bytes: Uint8Array, start: number): number {
  const view = viewOf(bytes);
  let crc = start | 0;
  let at = 0;
  // A word's four look-ups do not wait on each other, as those of four single bytes would.
  for (; at + 4 <= bytes.length; at += 4) {
    const word = crc ^ view.getInt32(at, true);
    const low = table[0x300 | (word & 0xff)] ^ table[0x200 | ((word >>> 8) & 0xff)];
    crc = low ^ table[0x100 | ((word >>> 16) & 0xff)] ^ table[word >>> 24];
  }
  for (; at < bytes.length; at++) crc = table[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return crc;
}

let crc32Table: Int32Array | undefined;
let arcTable: Int32Array | undefined;
let x25Table: Int32Array | undefined;

/** The CRC-32 of zlib and PNG. Pass an earlier result as `previous` to continue it. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  crc32Table ??= reflectedTable(0xedb88320);
  return ~runReflected(crc32Table, bytes, ~previous) >>> 0;
}

/** CRC-16/ARC (reflected A001). A `start` of FFFF gives CRC-16/MODBUS, and that inverted is CRC-16/USB. */
export function crc16Arc(bytes: Uint8Array, start = 0): number {
  arcTable ??= reflectedTable(0xa001);
  return runReflected(arcTable, bytes, start);
}

/** CRC-16/X-25: reflected 8408, with start and final XOR FFFF. */
export function crc16X25(bytes: Uint8Array): number {
  x25Table ??= reflectedTable(0x8408);
  return runReflected(x25Table, bytes, 0xffff) ^ 0xffff;
}

/** CRC-16/CCITT-FALSE: 1021, high bit first, starting at FFFF. */
export function crc16Ccitt(bytes: Uint8Array): number {
  let crc = 0xffff;
  for (let at = 0; at < bytes.length; at++) {
    // The polynomial has so few terms that shifts do a whole byte without a table.
    let top = (crc >> 8) ^ bytes[at];
    top ^= top >> 4;
    crc = ((crc << 8) ^ (top << 12) ^ (top << 5) ^ top) & 0xffff;
  }
  return crc;
}
