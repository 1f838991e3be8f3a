import { type Icon, NEUTRAL_COLOR } from './icon';

/**
 * Red, green and blue for every vertex, as factors on the texture, or on white if there is none.
 * With a texture they can reach 2, since the console brightens it by colours above 128.
 */
export function tintsOf({ colors, texture }: Icon): Float32Array<ArrayBuffer> {
  const full = texture ? NEUTRAL_COLOR : 255;
  return new Float32Array((colors.length / 4) * 3).map((_, at) => colors[Math.floor(at / 3) * 4 + (at % 3)] / full);
}
