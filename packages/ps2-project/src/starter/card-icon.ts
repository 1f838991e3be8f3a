// A new project's icon: a memory card with rounded edges. Lengths are in millimetres from its centre, with Y up.
// Its picture is projected from the front, and is symmetrical so that the back looks the same.

import { createIcon, type Icon, type Mesh, type Rgb, type RgbaImage } from '@ps2/filetypes';

type Point = readonly [x: number, y: number, z: number];

/** Whether a point of the card's face is inside a shape. */
type Shape = (x: number, y: number) => boolean;

const HALF_WIDTH = 21;
const HALF_HEIGHT = 28;
const CORNER_RADIUS = 4;
const CORNER_STEPS = 3;

/** The outline at each depth from front to back, drawn in by `inset` to round the edge. */
const PROFILE = [
  { z: 3.5, inset: 1.2 },
  { z: 2.3, inset: 0 },
  { z: -2.3, inset: 0 },
  { z: -3.5, inset: 1.2 },
];

/** The signs of x and y at each corner, anticlockwise from the top right. */
const CORNERS = [
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
];

function outline({ z, inset }: (typeof PROFILE)[number]): Point[] {
  return CORNERS.flatMap(([across, up], quarter) =>
    Array.from({ length: CORNER_STEPS + 1 }, (_, step): Point => {
      const angle = ((quarter + step / CORNER_STEPS) * Math.PI) / 2;
      const x = across * (HALF_WIDTH - CORNER_RADIUS) + (CORNER_RADIUS - inset) * Math.cos(angle);
      const y = up * (HALF_HEIGHT - CORNER_RADIUS) + (CORNER_RADIUS - inset) * Math.sin(angle);
      return [x, y, z];
    }),
  );
}

/** The triangles that fill an outline. */
function cap([first, ...rest]: readonly Point[]): Point[] {
  return rest.slice(1).flatMap((point, index) => [first, rest[index], point]);
}

/** The triangles that join an outline to the one behind it. */
function band(near: readonly Point[], far: readonly Point[]): Point[] {
  return near.flatMap((_, index) => {
    const next = (index + 1) % near.length;
    return [near[index], far[index], far[next], near[index], far[next], near[next]];
  });
}

function cardMesh(): Mesh {
  const outlines = PROFILE.map(outline);
  const sides = outlines.slice(1).flatMap((far, index) => band(outlines[index], far));
  const back = outlines[outlines.length - 1].toReversed();
  return { positions: [...cap(outlines[0]), ...sides, ...cap(back)].flat() };
}

/** A rounded bar across the middle of the card. */
function bar(halfWidth: number, top: number, bottom: number, radius: number): Shape {
  return (x, y) => {
    const pastSide = Math.max(Math.abs(x) - (halfWidth - radius), 0);
    const pastEnd = Math.max(y - (top - radius), bottom + radius - y, 0);
    return pastSide ** 2 + pastEnd ** 2 <= radius ** 2;
  };
}

function arrow(tip: number, base: number): Shape {
  return (x, y) => y >= base && Math.abs(x) <= (tip - y) * 0.8;
}

const BODY: Rgb = [248, 152, 40];
const GROOVE: Rgb = [192, 96, 24];
const PAPER: Rgb = [248, 248, 240];
const INK: Rgb = [32, 56, 120];
const FAINT_INK: Rgb = [152, 168, 200];

/** What is painted on the body; a later shape covers an earlier one. */
const PAINT: readonly (readonly [Shape, Rgb])[] = [
  [arrow(24, 18.5), INK],
  [bar(15, 14.5, 13, 0.75), GROOVE],
  [bar(15, 11, 9.5, 0.75), GROOVE],
  [bar(15, 7.5, 6, 0.75), GROOVE],
  [bar(17, 2, -24, 3), GROOVE],
  [bar(16, 1, -23, 2.2), PAPER],
  [bar(12, -3.5, -7.5, 2), INK],
  [bar(12, -11.5, -13.5, 1), FAINT_INK],
  [bar(8, -16.5, -18.5, 1), FAINT_INK],
];

/** Twice the texture's side, so that scaling down smooths the edges. */
const PICTURE_SIDE = 256;

function cardPicture(): RgbaImage {
  const data = new Uint8Array(PICTURE_SIDE ** 2 * 4).fill(255);
  const fromCentre = (pixel: number): number => (2 * pixel + 1) / PICTURE_SIDE - 1;
  for (let row = 0; row < PICTURE_SIDE; row++) {
    const y = -fromCentre(row) * HALF_HEIGHT;
    for (let column = 0; column < PICTURE_SIDE; column++) {
      const x = fromCentre(column) * HALF_WIDTH;
      const color = PAINT.findLast(([covers]) => covers(x, y))?.[1] ?? BODY;
      data.set(color, (row * PICTURE_SIDE + column) * 4);
    }
  }
  return { width: PICTURE_SIDE, height: PICTURE_SIDE, data };
}

/** The icon that a new project starts with. */
export function cardIcon(): Icon {
  return createIcon(cardPicture(), cardMesh());
}
