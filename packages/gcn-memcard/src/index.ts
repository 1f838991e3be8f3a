export {
  type CanvasImage,
  type ClockTime,
  type ErrorDetails,
  type Finding,
  type RgbaImage,
  SavekitError,
} from '@savekit/bytes';
export { readSaves, replaceSaveData } from './any-file';
export type { AddOptions } from './card/add';
export { MAX_SAVES } from './card/directory';
export { addSaves, type CardDraft, editCard, removeSaves } from './card/edit';
export { type CardShape, convertCard, type FormatCardOptions, formatCard } from './card/format';
export { type CardKind, detectCard } from './card/frame';
export { CARD_SIZES } from './card/header';
export {
  type CardContents,
  type CardInfo,
  type CardListing,
  type CardReader,
  checkCard,
  listCard,
  openCard,
  readCard,
  type SaveSummary,
  summarizeSave,
} from './card/read';
export { rebindSave } from './card/rebind';
export { type RepairResult, repairCard } from './card/repair';
export type { CardImage, CardSource } from './card/source';
export { type GcIcon, type GcIconFrame, readBanner, readIcon } from './picture/pictures';
export { saveFileName } from './save/file-name';
export { BLOCK_SIZE, type GcEntry, type GcSave, PERMISSIONS, readComments, saveId } from './save/save';
export { detectSave, readSave, type SaveFormat, writeSave } from './save/single';
export type { Encoding } from './save/text';
