export { checkSave, type RepairOptions, repairSave } from './check';
export type { BlockId, Game } from './container';
export { detectSave } from './detect';
export type { Trainer } from './trainer';
export type { Wrapper } from './wrapper';
