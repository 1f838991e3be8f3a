// A module of its own, so that packing a PSU does not load the compressors of the other formats.

export { writeSave } from '@ps2/filetypes';
