/** A point or a direction: x, y and z. */
export type Vector = readonly [number, number, number];

/** Entry `index` of a list that holds three numbers an entry. */
export function vectorAt(list: ArrayLike<number>, index: number): Vector {
  return [list[index * 3], list[index * 3 + 1], list[index * 3 + 2]];
}

/** `a` less `b`. */
export function subtract(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

/** The dot product. */
export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/** The cross product. */
export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The same direction at length 1, or undefined if the vector has none. */
export function normalize([x, y, z]: Vector): Vector | undefined {
  const length = Math.hypot(x, y, z);
  return length > 0 && Number.isFinite(length) ? [x / length, y / length, z / length] : undefined;
}

/** `value`, or the nearer of `min` and `max` if it lies outside them. */
export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

/** The value `share` of the way from `from` to `to`. */
export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}
