import type { RgbaImage } from '@ps2/filetypes';

/** Our emblem, a memory card, with one character to a square of pixels. */
const PICTURE = [
  '................',
  '................',
  '...#########....',
  '...#+#+#+#+##...',
  '...#+#+#+#+##...',
  '...##########...',
  '...##########...',
  '...#oooooooo#...',
  '...#o------o#...',
  '...#oooooooo#...',
  '...#o----ooo#...',
  '...#oooooooo#...',
  '...##########...',
  '...##########...',
  '................',
  '................',
];

const PALETTE: Readonly<Record<string, readonly number[]>> = {
  '.': [64, 160, 224, 255],
  '#': [24, 32, 64, 255],
  '+': [248, 200, 72, 255],
  o: [240, 240, 232, 255],
  '-': [120, 136, 168, 255],
};

const SIZE = 128;
const SQUARE = SIZE / PICTURE.length;

/** The picture on a new project's icon. */
export function drawEmblem(): RgbaImage {
  const data = new Uint8Array(SIZE * SIZE * 4);
  for (let y = 0; y < SIZE; y++) {
    for (let x = 0; x < SIZE; x++) {
      data.set(PALETTE[PICTURE[Math.floor(y / SQUARE)][Math.floor(x / SQUARE)]], (y * SIZE + x) * 4);
    }
  }
  return { width: SIZE, height: SIZE, data };
}
