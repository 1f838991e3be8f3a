import { createIcon, writeIcon } from '@ps2/filetypes';
import { readPng } from './png';

/** The icon file that shows a PNG on the built-in shape. */
export function iconFromPng(bytes: Uint8Array): Uint8Array {
  return writeIcon(createIcon(readPng(bytes)));
}
