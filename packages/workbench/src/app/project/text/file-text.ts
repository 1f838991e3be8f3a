import { readTextFile, writeTextFile } from '@savekit/bytes';
import { attempt } from '../../controls/tasks';

const LINE_END = /\r\n?|\n/g;

/** A text file's content with LF line ends, as an editor holds it. */
export function textOf(bytes: Uint8Array): string {
  return readTextFile(bytes).text.replace(LINE_END, '\n');
}

/** New text for a file, with its line ends and encoding. Text that the encoding cannot hold makes it UTF-8. */
export function withText(bytes: Uint8Array, edited: string): Uint8Array {
  const file = readTextFile(bytes);
  const text = edited.replace(LINE_END, file.text.match(LINE_END)?.[0] ?? '\n');
  return (
    attempt(() => writeTextFile({ ...file, text })).value ?? writeTextFile({ text, encoding: 'utf-8', bom: false })
  );
}
