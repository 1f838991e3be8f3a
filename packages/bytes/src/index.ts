export {
  beforeNul,
  compareBytes,
  concatBytes,
  copyBytes,
  equalBytes,
  hasMagic,
  isFilledWith,
  roundUp,
  viewOf,
} from './array';
export { type ClockTime, clockFromUnix, clockToUnix, formatClockTime, isRealClockTime } from './clock';
export { crc16Arc, crc16Ccitt, crc16X25, crc32 } from './crc';
export { Cursor } from './cursor';
export { whileDraftIsOpen } from './draft';
export { type ErrorDetails, type Finding, orElse, SavekitError, toFinding, withDetails } from './error';
export {
  assertInteger,
  bit,
  bits,
  type Field,
  f32,
  i16,
  i16be,
  i32be,
  mapped,
  raw,
  readU16,
  readU16be,
  readU32,
  readU32be,
  repeat,
  type TextCodec,
  text,
  u8,
  u16,
  u16be,
  u32,
  u32be,
} from './field';
export type { CanvasImage, RgbaImage } from './image';
export { assertWithin, type Fields, type Layout, layout, type RecordOf, struct } from './layout';
export { suggest } from './suggest';
export { decodeAs, decodeStrictUtf8, encodeUtf8 } from './text/platform';
export { SHIFT_JIS } from './text/shift-jis';
export { readTextFile, type TextEncoding, type TextFile, writeTextFile } from './text/text-file';
export { unencodable } from './text/unencodable';
export { WINDOWS_1252 } from './text/windows-1252';
