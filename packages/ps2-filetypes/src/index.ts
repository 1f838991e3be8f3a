export { type ClockTime, type Finding, SavekitError } from '@savekit/bytes';
export * from './archive/index';
export * from './icon/index';
export {
  type Color,
  type Direction,
  type IconSys,
  type IconSysSettings,
  readIconSys,
  writeIconSys,
} from './icon-sys/icon-sys';
export { layOutTitle, type TitleOptions } from './icon-sys/title';
export { readPsu, writePsu } from './psu/psu';
export { checkSave } from './save/check';
export { SAVE_LIMITS } from './save/limits';
export { FILE_MODE, FOLDER_MODE, MODE, type Ps2Entry, type Ps2File, type Ps2Save, sizeOnCard } from './save/save';
export { TITLE_CFG_KEYS, type TitleCfgEntries, type TitleCfgKey } from './title-cfg/keys';
export { editTitleCfg, readTitleCfg, type TitleCfg, writeTitleCfg } from './title-cfg/title-cfg';
