import { SAVE_LIMITS } from '@ps2/filetypes';

/** The largest archive that is opened: the largest save, with room for its records and padding. */
export const MAX_ARCHIVE_BYTES: number = SAVE_LIMITS.bytes + 32 * 2 ** 20;
