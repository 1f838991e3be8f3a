// The shape of psu.toml. Each `error` completes "KEY must be ...", and each description reaches
// editors through docs/psu-toml.schema.json.

import * as z from 'zod/mini';

const about = <Schema extends z.ZodMiniType>(description: string, schema: Schema): z.ZodMiniOptional<Schema> =>
  z.optional(schema.check(z.describe(description)));

function whole(min: number, max: number): z.ZodMiniInt {
  const error = `a whole number from ${min} to ${max}`;
  return z.int({ error }).check(z.minimum(min, { error }), z.maximum(max, { error }));
}

function fraction(min: number, max: number): z.ZodMiniNumber<number> {
  const error = `a number from ${min} to ${max}`;
  return z.number({ error }).check(z.minimum(min, { error }), z.maximum(max, { error }));
}

function listOf<Item extends z.ZodMiniType>(count: number, item: Item): z.ZodMiniArray<Item> {
  const error = `a list of ${count} entries`;
  return z.array(item, { error }).check(z.length(count, { error }));
}

const text = (): z.ZodMiniString<string> => z.string({ error: 'text in quotes' });
const toggle = (): z.ZodMiniBoolean<boolean> => z.boolean({ error: 'true or false, without quotes' });
const names = () => z.array(text(), { error: 'a list of names, such as ["BOOT.ELF", "*.icn"]' });

function color(channel: z.ZodMiniNumber<number>) {
  const error = 'a colour, such as { r = 0, g = 0, b = 1, a = 0 }';
  return z.strictObject({ r: channel, g: channel, b: channel, a: z.optional(channel) }, { error });
}

// Only a direction's angle matters, so the bound is just wide enough to catch nonsense.
const axis = fraction(-1000, 1000);
const direction = z.strictObject(
  { x: axis, y: axis, z: axis, w: z.optional(axis) },
  { error: 'a direction, such as { x = 0.0, y = 0.0, z = 1.0, w = 0.0 }' },
);
const strength = fraction(0, 1);

const CONFIG = {
  name: text().check(z.describe("The save's folder name on the card: at most 32 bytes, without / ? or *.")),
  timestamp: about(
    '"YYYY-MM-DD HH:MM:SS" as the console stores it, "now", or "sas" to derive it from the name.',
    text(),
  ),
  include: about('Names or globs of the files to pack. Absent or empty means every file.', names()),
  exclude: about('Names or globs of files to leave out. Applied after include.', names()),
  keep_order: about('Pack in the order of include instead of sorting by name.', toggle()),
};

const ICON_SYS = {
  title: text().check(z.describe('Two lines of up to 16 characters. A newline sets the break.')),
  flags: about(
    'The kind of folder: a number, hex text, or a name such as "PS2 Save File" or "Software (PS2)".',
    z.union([whole(0, 0xffff), text()], { error: 'a whole number from 0 to 65535, or a name in quotes' }),
  ),
  linebreak_pos: about('Where the second line starts, in Shift-JIS bytes of the title as typed.', whole(0, 68)),
  full_width: about('Whether Latin text is stored full-width, as in real saves. True by default.', toggle()),
  preset: about('Background and lights to start from: "default", "cool_blue" or "warm_sunset".', text()),
  background_transparency: about('From 0 (clear) to 128 (opaque).', whole(0, 128)),
  background_colors: about('Top left, top right, bottom left and bottom right.', listOf(4, color(whole(0, 255)))),
  light_directions: about('The directions of the three lights.', listOf(3, direction)),
  light_colors: about('The colours of the three lights.', listOf(3, color(strength))),
  ambient_color: about('The light that reaches every side.', color(strength)),
  list_icon: about('The icon shown in the browser: an icon file, or a PNG to convert.', text()),
  copy_icon: about('The icon shown while copying: an icon file, or a PNG to convert.', text()),
  delete_icon: about('The icon shown while deleting: an icon file, or a PNG to convert.', text()),
};

const TABLES = {
  config: z.strictObject(CONFIG, { error: 'a table, started by the line [config]' }),
  icon_sys: about(
    'When present, icon.sys is made from these values while packing.',
    z.strictObject(ICON_SYS, { error: 'a table, started by the line [icon_sys]' }),
  ),
  rename: about(
    'Names on the card for files that have another name in the folder.',
    z.record(z.string(), text(), { error: 'a table, started by the line [rename]' }),
  ),
};

/** The schema of a whole psu.toml. */
export const PSU_TOML = z.strictObject(TABLES);

/** The keys of the top level (under '') and of each table, for suggestions. */
export const KNOWN_KEYS: Readonly<Record<string, readonly string[]>> = {
  '': Object.keys(TABLES),
  config: Object.keys(CONFIG),
  icon_sys: Object.keys(ICON_SYS),
};
