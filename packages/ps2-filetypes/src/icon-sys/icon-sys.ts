// icon.sys: the title, background and lights with which the console's browser shows a save.
// It is 964 bytes; the last 512 are reserved, and the console's own settings folder has a longer one.

import {
  beforeNul,
  copyBytes,
  f32,
  hasMagic,
  layout,
  repeat,
  SavekitError,
  SHIFT_JIS,
  struct,
  text,
  u16,
  u32,
  WINDOWS_1252,
} from '@savekit/bytes';
import { nameField } from '../save/name';

/** A colour. Its range depends on its use. */
export interface Color {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

/** The direction of a light. */
export interface Direction {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly w: number;
}

/** Everything that an icon.sys sets. */
export interface IconSysSettings {
  /** What the browser calls the folder: 0 save, 1 software, 2 unrecognised, 3 PocketStation, 4 settings, 5 driver. */
  readonly flags: number;
  /** Both lines, with nothing between them. `layOutTitle` makes this and `lineBreak` from ordinary text. */
  readonly title: string;
  /** Where the second line starts, in Shift-JIS bytes. Real files also put it at 0 or past the end. */
  readonly lineBreak: number;
  /** From 0 (clear) to 128 (opaque). */
  readonly backgroundOpacity: number;
  /** Top left, top right, bottom left and bottom right, in whole numbers up to 255. */
  readonly backgroundColors: readonly Color[];
  /** Three directions. */
  readonly lightDirections: readonly Direction[];
  /** Three colours, where 1 is full strength. */
  readonly lightColors: readonly Color[];
  readonly ambientColor: Color;
  /** The names of the icon files shown in the list, while copying and while deleting. */
  readonly icons: { readonly list: string; readonly copy: string; readonly delete: string };
  /** The file that these settings were read from. Writing starts from it, so that unknown bytes survive. */
  readonly original?: Uint8Array;
}

/** An icon.sys as read. */
export interface IconSys extends IconSysSettings {
  /** The title as the browser breaks it. Writing goes by `title` and `lineBreak`. */
  readonly lines: readonly [string, string];
  readonly original: Uint8Array;
}

const MAGIC = 'PS2D';
const TITLE = text(0xc0, 68, SHIFT_JIS);

/** The most Shift-JIS bytes in a title, leaving room for its NUL. */
const MAX_TITLE_BYTES: number = TITLE.size - 1;

const lightColor = (offset: number) => struct(offset, { r: f32(0), g: f32(4), b: f32(8), a: f32(12) });

const ICON_SYS = layout('icon.sys', 964, {
  flags: u16(0x04),
  lineBreak: u16(0x06),
  backgroundOpacity: u32(0x0c),
  backgroundColors: repeat(struct(0x10, { r: u32(0), g: u32(4), b: u32(8), a: u32(12) }), 4),
  lightDirections: repeat(struct(0x50, { x: f32(0), y: f32(4), z: f32(8), w: f32(12) }), 3),
  lightColors: repeat(lightColor(0x80), 3),
  ambientColor: lightColor(0xb0),
  title: TITLE,
  icons: struct(0x104, { list: nameField(0x00, 64), copy: nameField(0x40, 64), delete: nameField(0x80, 64) }),
});

/** Whether the bytes start as an icon.sys does. */
export function isIconSys(bytes: Uint8Array): boolean {
  return hasMagic(bytes, MAGIC);
}

/** Reads an icon.sys. `writeIconSys` of the result gives the same bytes. */
export function readIconSys(bytes: Uint8Array): IconSys {
  if (!isIconSys(bytes)) {
    throw new SavekitError('unknown-format', `this is not an icon.sys: it does not start with "${MAGIC}"`, {
      offset: 0,
      hint: 'replace it, or have one made from an [icon_sys] table in psu.toml',
    });
  }
  return { ...ICON_SYS.read(bytes), lines: linesOf(bytes), original: copyBytes(bytes) };
}

function linesOf(bytes: Uint8Array): [string, string] {
  const lineBreak = ICON_SYS.fields.lineBreak.read(bytes, 0);
  const title = beforeNul(bytes.subarray(TITLE.offset, TITLE.offset + TITLE.size));
  return [SHIFT_JIS.decode(title.subarray(0, lineBreak)), SHIFT_JIS.decode(title.subarray(lineBreak))];
}

/** The title on one line, as a list shows it; empty if there is no whole icon.sys. It reads no other field. */
export function titleIn(iconSys: Uint8Array | undefined): string {
  if (!iconSys || iconSys.length < ICON_SYS.size || !isIconSys(iconSys)) return '';
  const lines = linesOf(iconSys);
  return `${lines[0].trim()} ${lines[1].trim()}`.trim();
}

/** Writes an icon.sys. The title is stored as given; see `layOutTitle`. */
export function writeIconSys(settings: IconSysSettings): Uint8Array<ArrayBuffer> {
  const { original, title, backgroundColors, lightDirections, lightColors } = settings;
  const bytes = original ? copyBytes(original) : new Uint8Array(ICON_SYS.size);
  bytes.set(WINDOWS_1252.encode(MAGIC));
  if (title !== TITLE.read(bytes, 0)) assertTitleFits(title);
  ICON_SYS.write(bytes, 0, {
    ...settings,
    backgroundColors: [...backgroundColors],
    lightDirections: [...lightDirections],
    lightColors: [...lightColors],
  });
  return bytes;
}

/** Throws unless icon.sys can store this title as it is. */
export function assertTitleFits(title: string): void {
  const { length } = SHIFT_JIS.encode(title, 'title');
  if (length <= MAX_TITLE_BYTES) return;
  throw new SavekitError('too-long', `title takes ${length} bytes, but icon.sys holds ${MAX_TITLE_BYTES}`, {
    key: 'title',
    hint: 'shorten it: the browser shows two lines of 16 characters, and a full-width character takes two bytes',
  });
}
