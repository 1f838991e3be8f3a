import { SavekitError, SHIFT_JIS, type TextCodec, WINDOWS_1252 } from '@savekit/bytes';

/** Japanese consoles write Shift-JIS, and all others Windows-1252. */
export type Encoding = 'windows-1252' | 'shift-jis';

/** The few codes that Windows code page 932, and so Dolphin, reads differently from JIS. */
const WINDOWS_READINGS: Readonly<Record<string, string>> = {
  '\u301c': '\uff5e',
  '\u2016': '\u2225',
  '\u2212': '\uff0d',
  '\u00a2': '\uffe0',
  '\u00a3': '\uffe1',
  '\u00ac': '\uffe2',
};

const CODE_PAGE_932: TextCodec = {
  decode: (bytes) => Array.from(SHIFT_JIS.decode(bytes), (jis) => WINDOWS_READINGS[jis] ?? jis).join(''),
  encode: SHIFT_JIS.encode,
};

/** The codec of each encoding. */
export const CODECS: Readonly<Record<Encoding, TextCodec>> = {
  'windows-1252': WINDOWS_1252,
  'shift-jis': CODE_PAGE_932,
};

/** Throws `out-of-range` unless `encoding` is one of the two. */
export function assertEncoding(encoding: Encoding): void {
  if (Object.hasOwn(CODECS, encoding)) return;
  const message = `encoding must be "windows-1252" or "shift-jis", not ${JSON.stringify(encoding)}`;
  throw new SavekitError('out-of-range', message, { key: 'encoding' });
}

const REGION_ENCODINGS: Readonly<Record<string, Encoding>> = { J: 'shift-jis', E: 'windows-1252', P: 'windows-1252' };

/** The encoding in which a game writes, wherever its save has been since. Other region letters get `fallback`. */
export function encodingOfGame(gameCode: string, fallback: Encoding = 'windows-1252'): Encoding {
  return REGION_ENCODINGS[gameCode[3]] ?? fallback;
}
