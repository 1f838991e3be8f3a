import { fstatSync, writeSync } from 'node:fs';
import { errnoOf } from '../files/fs-error';

/** The file descriptor of standard output or standard error. */
export type Stream = 1 | 2;

const COLOURS = { red: 31, yellow: 33, bold: 1, dim: 2 } as const;

/** Whether a person is watching this stream. */
export function isTerminal(stream: Stream): boolean {
  // Node sets up its stream objects on first use, which costs milliseconds; rule out files and pipes first.
  if (process.platform !== 'win32' && !fstatSync(stream).isCharacterDevice()) return false;
  return (stream === 1 ? process.stdout : process.stderr).isTTY === true;
}

/** Colours text bound for a terminal, unless `NO_COLOR` is set. */
export function paint(stream: Stream, colour: keyof typeof COLOURS, text: string): string {
  const wanted = !process.env.NO_COLOR && process.env.TERM !== 'dumb' && isTerminal(stream);
  return wanted ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
}

/** Controls, line separators and changes of direction. Ranges, since `\p{Cc}` would load Unicode tables at start-up. */
const CONTROLS = /[^ -~\xa0-\uffff]|[\u2028-\u202e\u2066-\u2069]/g;

const escapeControl = (control: string): string => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text from a file or an argument with its control characters spelled out, so that it cannot drive a terminal. */
export function printable(text: string): string {
  return text.replace(CONTROLS, escapeControl);
}

/** Writes text as it is. A reader that has gone away, as `head` does, is not an error. */
export function write(stream: Stream, text: string): void {
  if (process.platform === 'win32' && isTerminal(stream)) {
    // Only Node's own stream converts UTF-8 for the Windows console.
    (stream === 1 ? process.stdout : process.stderr).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(stream, bytes, done);
    } catch (error) {
      if (errnoOf(error) === 'EPIPE' || errnoOf(error) === 'EOF') return;
      if (errnoOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** Prints lines of a result on standard output. Control characters in them, newlines too, are spelled out. */
export function print(...lines: string[]): void {
  write(1, lines.map((line) => `${printable(line)}\n`).join(''));
}

/** Prints a line of progress on standard error. */
export function inform(line: string): void {
  write(2, `${printable(line)}\n`);
}

/** Prints one JSON value on standard output. */
export function printJson(value: unknown): void {
  // JSON.stringify leaves some controls unescaped. The only newlines left are its own.
  const json = JSON.stringify(value, null, 2).replace(CONTROLS, (found) =>
    found === '\n' ? found : escapeControl(found),
  );
  write(1, `${json}\n`);
}
