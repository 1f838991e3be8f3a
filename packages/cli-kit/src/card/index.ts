export { reportBackups } from './change';
export { defineCardCommands } from './commands';
export { type Ini, readIni } from './ini';
export { printListing } from './list';
export { pickSaves } from './pick';
export { pointAtRemains, salvageFolderOf } from './remains';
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
export { warnOfFindings } from './warn';
