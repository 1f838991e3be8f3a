import { SavekitError } from '../error';

/** The error for a character that an encoding lacks. `name` is the field that holds it. */
export function unencodable(character: string, encoding: string, name = 'the text'): SavekitError {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return new SavekitError('unencodable-text', `${name} holds "${character}" (U+${code}), which ${encoding} lacks`, {
    key: name,
    hint: 'replace or remove that character',
  });
}
