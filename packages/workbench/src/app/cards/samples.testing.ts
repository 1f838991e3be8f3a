// Saves and cards of our own making, with titles and pictures.

import { createIcon, layOutTitle, writeIcon, writeIconSys } from '@ps2/filetypes';
import { makeSave as makeGcSave } from '../../../../gcn-memcard/src/samples.testing';
import { makeFile, makeSave } from '../../../../ps2-memcard/src/cards.testing';

export { cardWith as gcCard } from '../../../../gcn-memcard/src/samples.testing';
export { cardWith as ps2Card } from '../../../../ps2-memcard/src/cards.testing';

const WHITE = { r: 1, g: 1, b: 1, a: 0 };
const ICON_SYS = {
  flags: 0,
  backgroundOpacity: 0,
  backgroundColors: Array(4).fill({ r: 0, g: 0, b: 0, a: 0 }),
  lightDirections: Array(3).fill({ x: 0, y: 0, z: 1, w: 0 }),
  lightColors: Array(3).fill(WHITE),
  ambientColor: WHITE,
  icons: { list: 'icon.icn', copy: 'icon.icn', delete: 'icon.icn' },
};
const RED_ICON = writeIcon(createIcon({ width: 1, height: 1, data: Uint8Array.of(255, 0, 0, 255) }));

/** A PS2 save with a red icon and one file of data. */
export function ps2Save(name, title = name, size = 3000) {
  const save = makeSave(name, [size]);
  const file = (fileName, data) => ({ ...makeFile(fileName, 0), data });
  const iconSys = writeIconSys({ ...ICON_SYS, ...layOutTitle(title) });
  return { ...save, files: [file('icon.sys', iconSys), file('icon.icn', RED_ICON), ...save.files] };
}

/** A GameCube save of two blocks, with a red banner and an icon of two frames. */
export function gcSave(name, fields = {}) {
  const pictures = { imageOffset: 0x40, bannerFlags: 2, iconFormats: 0b1010, iconDelays: 0b0101 };
  const save = makeGcSave(name, 2, { ...pictures, ...fields });
  Buffer.from(save.data.buffer).fill(Uint8Array.of(0xfc, 0), pictures.imageOffset);
  return save;
}
