// A save's pictures lie one after another from its image offset:
//
//   the 96×32 banner, if any    up to eight 32×32 icon frames    the palette that CI8 frames share, if any
//
// `bannerFlags` holds the banner's format and the ping-pong bit. Frame i has bits 2i and 2i+1 of
// `iconFormats` and of `iconDelays`; a delay of 0 ends the list, whatever formats follow.

import { type CanvasImage, Cursor, SavekitError } from '@savekit/bytes';
import type { GcSave } from '../save/save';
import { decodeCi8, decodeRgb5a3, type Size } from './texture';

/** One step of an icon's animation. */
export interface GcIconFrame extends CanvasImage {
  /** How long it shows, in video frames of a sixtieth of a second. */
  readonly duration: number;
}

/** A save's icon: one to eight frames. */
export interface GcIcon {
  readonly frames: readonly GcIconFrame[];
  /** Whether the frames play forwards and then backwards, rather than in a loop. */
  readonly pingPong: boolean;
}

const BANNER: Size = { width: 96, height: 32 };
const ICON: Size = { width: 32, height: 32 };
const PALETTE_SIZE = 512;
const MAX_FRAMES = 8;
const VIDEO_FRAMES_PER_DELAY = 4;
const BANNER_FORMAT_MASK = 0b011;
const PING_PONG = 0b100;

type Storage = 'none' | 'rgb5a3' | 'own-palette' | 'shared-palette';

const BANNER_STORAGE: readonly Storage[] = ['none', 'own-palette', 'rgb5a3', 'none'];
const ICON_STORAGE: readonly Storage[] = ['none', 'shared-palette', 'rgb5a3', 'own-palette'];

/** A picture's bytes, waiting for the shared palette, which comes last. */
type Pending = (sharedPalette: Uint8Array) => CanvasImage;

function take(cursor: Cursor, size: number): Uint8Array {
  if (cursor.remaining >= size) return cursor.take(size, 'a picture');
  throw new SavekitError('damaged', "the save's pictures run past the end of its data", {
    offset: cursor.offset,
    hint: 'the save may still load; its directory entry describes pictures that it does not hold',
  });
}

function takePicture(cursor: Cursor, size: Size, storage: Storage): Pending | undefined {
  if (storage === 'none') return undefined;
  const pixels = take(cursor, size.width * size.height * (storage === 'rgb5a3' ? 2 : 1));
  if (storage === 'rgb5a3') return () => decodeRgb5a3(size, pixels);
  const ownPalette = storage === 'own-palette' ? take(cursor, PALETTE_SIZE) : undefined;
  return (sharedPalette) => decodeCi8(size, pixels, ownPalette ?? sharedPalette);
}

function takeBanner(cursor: Cursor, { bannerFlags }: GcSave): Pending | undefined {
  return takePicture(cursor, BANNER, BANNER_STORAGE[bannerFlags & BANNER_FORMAT_MASK]);
}

const NO_PALETTE = new Uint8Array(0);

/** The save's 96×32 banner, or undefined if it has none. */
export function readBanner(save: GcSave): CanvasImage | undefined {
  if (save.imageOffset === null) return undefined;
  return takeBanner(new Cursor(save.data, save.imageOffset), save)?.(NO_PALETTE);
}

function frameSteps({ iconFormats, iconDelays }: GcSave): { storage: Storage; duration: number }[] {
  const steps = [];
  for (let shift = 0; shift < MAX_FRAMES * 2; shift += 2) {
    const delay = (iconDelays >> shift) & 0b11;
    if (delay === 0) break;
    steps.push({ storage: ICON_STORAGE[(iconFormats >> shift) & 0b11], duration: delay * VIDEO_FRAMES_PER_DELAY });
  }
  return steps;
}

/** The save's 32×32 icon, or undefined if it has none. */
export function readIcon(save: GcSave): GcIcon | undefined {
  const steps = frameSteps(save);
  if (save.imageOffset === null || steps.length === 0 || steps[0].storage === 'none') return undefined;

  const cursor = new Cursor(save.data, save.imageOffset);
  takeBanner(cursor, save);
  const pictures = steps.map(({ storage }) => takePicture(cursor, ICON, storage));
  const isShared = steps.some(({ storage }) => storage === 'shared-palette');
  const palette = isShared ? take(cursor, PALETTE_SIZE) : NO_PALETTE;

  const frames = steps.map(({ duration }, index) => {
    // A frame with no pixels of its own shows the next picture, or nothing if none follows.
    const next = pictures.slice(index).find((picture) => picture !== undefined);
    const picture = next?.(palette) ?? { ...ICON, data: new Uint8ClampedArray(ICON.width * ICON.height * 4) };
    return { ...picture, duration };
  });
  return { frames, pingPong: (save.bannerFlags & PING_PONG) !== 0 };
}
