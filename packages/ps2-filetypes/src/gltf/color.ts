// glTF's vertex colours are linear, while the console multiplies sRGB values as they are.

/** An sRGB level from 0 to 1 in linear light. */
export function toLinear(level: number): number {
  return level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4;
}

/** A level of linear light from 0 to 1 in sRGB. */
export function toSrgb(level: number): number {
  return level <= 0.0031308 ? level * 12.92 : 1.055 * level ** (1 / 2.4) - 0.055;
}
