// The smallest well-formed PS2 program: one segment, whose code asks the kernel to exit.

import { concatBytes, layout, raw, repeat, u16, u32 } from '@savekit/bytes';

const HEADER = layout('the ELF header', 0x34, {
  identity: raw(0x00, 16),
  type: u16(0x10),
  machine: u16(0x12),
  version: u32(0x14),
  entry: u32(0x18),
  segmentsAt: u32(0x1c),
  headerSize: u16(0x28),
  segmentSize: u16(0x2a),
  segmentCount: u16(0x2c),
});

const SEGMENT = layout('an ELF segment', 0x20, {
  type: u32(0x00),
  offset: u32(0x04),
  addresses: repeat(u32(0x08), 2),
  sizes: repeat(u32(0x10), 2),
  permissions: u32(0x18),
  alignment: u32(0x1c),
});

const CODE = layout('the code', 12, { exitStatus: u32(0), callNumber: u32(4), call: u32(8) });

const LOAD_ADDRESS = 0x10_0000;

/** A stand-in for the user's program, so that a new project's title.cfg names a file that exists. */
export function placeholderElf(): Uint8Array<ArrayBuffer> {
  const header = HEADER.create({
    identity: Uint8Array.of(0x7f, 0x45, 0x4c, 0x46, 1, 1, 1), // "\x7fELF", 32-bit, little-endian, version 1
    type: 2, // executable
    machine: 8, // MIPS
    version: 1,
    entry: LOAD_ADDRESS,
    segmentsAt: HEADER.size,
    headerSize: HEADER.size,
    segmentSize: SEGMENT.size,
    segmentCount: 1,
  });
  const segment = SEGMENT.create({
    type: 1, // loaded
    offset: HEADER.size + SEGMENT.size,
    addresses: [LOAD_ADDRESS, LOAD_ADDRESS],
    sizes: [CODE.size, CODE.size],
    permissions: 5, // read and execute
    alignment: 4,
  });
  // li a0, 0; li v1, 4; syscall
  return concatBytes([header, segment, CODE.create({ exitStatus: 0x24040000, callNumber: 0x24030004, call: 0x0c })]);
}
