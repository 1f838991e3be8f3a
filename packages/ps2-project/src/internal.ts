// What psu-pack and the workbench share with this package. It is not published: they bundle what they use of it.

export { readProjectToml } from './project/build';
export { isGlob } from './project/glob';
export { findPngIcons } from './project/icons';
export { sortByName } from './project/select';
export { readTimestamp } from './psu-toml/timestamp';
