export type { NameList } from './name-list';
export type { Names } from './names';
