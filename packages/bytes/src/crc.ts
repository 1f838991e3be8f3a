// Table-driven CRCs. Each table is built on first use, to keep it off the start-up path.

function reflectedTable(polynomial: number): Int32Array {
  return Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte;
    for (let round = 0; round < 8; round++) crc = crc & 1 ? (crc >>> 1) ^ polynomial : crc >>> 1;
    return crc;
  });
}

function runReflected(table: Int32Array, bytes: Uint8Array, start: number): number {
  let crc = start | 0;
  for (let at = 0; at < bytes.length; at++) crc = table[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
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
