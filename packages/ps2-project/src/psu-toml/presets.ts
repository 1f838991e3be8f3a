import type { Color, Direction, IconSysLook } from '@ps2/filetypes';

const corner = (r: number, g: number, b: number): Color => ({ r, g, b, a: 0 });
const light = (r: number, g: number, b: number): Color => ({ r, g, b, a: 1 });
const towards = (x: number, y: number, z: number): Direction => ({ x, y, z, w: 0 });

/** The values that `preset` in psu.toml can name. */
export const ICON_SYS_PRESETS: Readonly<Record<'default' | 'cool_blue' | 'warm_sunset', IconSysLook>> = {
  default: {
    backgroundOpacity: 0,
    backgroundColors: [corner(0, 0, 0), corner(0, 0, 0), corner(0, 0, 0), corner(0, 0, 0)],
    lightDirections: [towards(0, 0, 1), towards(0, 0, 1), towards(0, 0, 1)],
    lightColors: [light(1, 1, 1), light(0.5, 0.5, 0.5), light(0.3, 0.3, 0.3)],
    ambientColor: light(0.2, 0.2, 0.2),
  },
  cool_blue: {
    backgroundOpacity: 0,
    backgroundColors: [corner(0, 32, 96), corner(0, 48, 128), corner(0, 64, 160), corner(0, 16, 48)],
    lightDirections: [towards(0, 0, 1), towards(-0.5, -0.5, 0.5), towards(0.5, -0.5, 0.5)],
    lightColors: [light(1, 1, 1), light(0.5, 0.5, 0.6), light(0.3, 0.3, 0.4)],
    ambientColor: light(0.2, 0.2, 0.2),
  },
  warm_sunset: {
    backgroundOpacity: 0,
    backgroundColors: [corner(128, 48, 16), corner(176, 72, 32), corner(208, 112, 48), corner(96, 32, 16)],
    lightDirections: [towards(-0.2, -0.4, 0.8), towards(0, -0.6, 0.6), towards(0.3, -0.5, 0.7)],
    lightColors: [light(1, 0.9, 0.75), light(0.9, 0.6, 0.3), light(0.6, 0.3, 0.2)],
    ambientColor: light(0.25, 0.18, 0.12),
  },
};

/** The names that `flags` in psu.toml can take; each stands for its index. */
export const ICON_SYS_FLAG_NAMES: readonly string[] = [
  'PS2 Save File',
  'Software (PS2)',
  'Unrecognized Data',
  'Software (Pocketstation)',
  'Settings (PS2)',
  'System Driver',
];
