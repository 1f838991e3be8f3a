export { defineCardCommands } from './commands';
export { type Ini, parseIni, readIni } from './ini';
export { printListing } from './list';
export { pickSaves } from './pick';
export { isFolder, listFolder } from './probe';
export type {
  Card,
  CardListing,
  CardSystem,
  Change,
  ChangeFlags,
  ExportedSave,
  ForceFlag,
  Repair,
  StoredSave,
} from './system';
