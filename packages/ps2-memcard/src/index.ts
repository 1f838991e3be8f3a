export type { Ps2Entry, Ps2File, Ps2Save } from '@ps2/filetypes';
export { type ClockTime, type ErrorDetails, type Finding, SavekitError } from '@savekit/bytes';
export { checkCard } from './check';
export { convertCard } from './convert';
export { type AddOptions, addSaves, type CardDraft, editCard, removeSaves } from './edit';
export type { CardPath } from './file-system/tree';
export { type CardKind, detectCard } from './flash/detect';
export type { CardImage, CardSource } from './flash/flash';
export { CARD_SIZES } from './flash/superblock';
export { type CardShape, type FormatCardOptions, formatCard } from './format';
export {
  type CardContents,
  type CardInfo,
  type CardListing,
  type CardReader,
  type FileSummary,
  type FolderSummary,
  listCard,
  openCard,
  readCard,
  type SaveSummary,
} from './read';
export { readDeletedSaves } from './repair/deleted';
export { type RepairResult, repairCard } from './repair/repair';
