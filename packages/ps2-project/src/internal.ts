// What psu-pack and the workbench share with this package. It is not published: they bundle what they use of it.

export { type PngCodec, readPngWith } from './png/read';
export { readProjectToml } from './project/build';
export { isGlob } from './project/glob';
export { findPngIcons } from './project/icons';
export { sortByName } from './project/select';
export { readIconSysTable } from './psu-toml/icon-sys-table';
export { locator } from './psu-toml/locate';
export { ICON_KEYS } from './psu-toml/read';
export { readTimestamp } from './psu-toml/timestamp';
export { sasClockTime } from './sas/plan';
