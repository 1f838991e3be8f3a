export {
  type CanvasImage,
  type ClockTime,
  type ErrorDetails,
  type Finding,
  type RgbaImage,
  SavekitError,
} from '@savekit/bytes';
export { detectSave, type SaveFormat, type WritableSaveFormat } from './archive/detect';
export { fillMissingTimes } from './archive/entries';
export type { ReadSaveOptions } from './archive/errors';
export { checkConversion } from './archive/losses';
export { readSave } from './archive/read';
export { writeSave } from './archive/write';
export { readCbs, writeCbs } from './cbs/cbs';
export { loopSeconds, shapeWeightsAt } from './icon/animation';
export { type CreateIconOptions, createIcon, RECOMMENDED_MAX_VERTICES } from './icon/create';
export {
  ICON_LIMITS,
  type Icon,
  type IconAnimation,
  type IconFrame,
  type IconKey,
  type IconUnknowns,
} from './icon/icon';
export { readIcon } from './icon/read';
export type { Rgb } from './icon/resample';
export { writeIcon } from './icon/write';
export {
  type Color,
  type Direction,
  type IconSys,
  type IconSysSettings,
  readIconSys,
  writeIconSys,
} from './icon-sys/icon-sys';
export { layOutTitle, type TitleOptions } from './icon-sys/title';
export { readMax, writeMax } from './max/max';
export type { Mesh } from './mesh/mesh';
export { readObj } from './obj/read';
export { writeMtl, writeObj } from './obj/write';
export { readPsu, writePsu } from './psu/psu';
export { readPsv } from './psv/psv';
export { MAX_RENDER_SIZE, RENDER_DEFAULTS, type RenderOptions, renderIcon } from './render/render';
export type { IconSysLook } from './render/scene';
export { checkSave } from './save/check';
export { SAVE_LIMITS } from './save/limits';
export { FILE_MODE, FOLDER_MODE, MODE, type Ps2Entry, type Ps2File, type Ps2Save, sizeOnCard } from './save/save';
export { TITLE_CFG_KEYS, type TitleCfgEntries, type TitleCfgKey } from './title-cfg/keys';
export { editTitleCfg, readTitleCfg, type TitleCfg, writeTitleCfg } from './title-cfg/title-cfg';
export { readXps, writeXps } from './xps/xps';
