import type { TextCodec } from '../field';
import { unencodable } from './unencodable';

// Bytes 80 to 9F; all others are their own code point. Node 20's decoder returns these as controls.
const HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const characterOf = (byte: number): string =>
  byte >= 0x80 && byte < 0xa0 ? HIGH[byte - 0x80] : String.fromCharCode(byte);

/** Windows-1252. Every byte has a character of its own, so any bytes survive decoding and encoding. */
export const WINDOWS_1252: TextCodec = {
  decode(bytes) {
    let text = '';
    for (const byte of bytes) text += characterOf(byte);
    return text;
  },
  encode(text, name) {
    return Uint8Array.from(text, (character) => {
      const high = HIGH.indexOf(character);
      const byte = high >= 0 ? 0x80 + high : character.charCodeAt(0);
      if (byte > 0xff || characterOf(byte) !== character) throw unencodable(character, 'Windows-1252', name);
      return byte;
    });
  },
};
