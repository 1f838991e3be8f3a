import type { Icon, IconAnimation, IconKey } from './icon';

/** How many ticks the console plays a second at speed 1: one for each picture that it shows. */
const TICKS_PER_SECOND = 60;

/** The weight between the keys on either side of `tick`, or that of the nearest key beyond the ends. */
function weightAt(keys: readonly IconKey[], tick: number): number {
  let before: IconKey | undefined;
  let after: IconKey | undefined;
  for (const key of keys) {
    if (key.time <= tick && (!before || key.time >= before.time)) before = key;
    if (key.time > tick && (!after || key.time < after.time)) after = key;
  }
  if (!before || !after) return (before ?? after)?.weight ?? 0;
  return before.weight + ((after.weight - before.weight) * (tick - before.time)) / (after.time - before.time);
}

/** How many seconds one loop of the animation takes, or 0 if it does not play. */
export function loopSeconds({ length, speed }: IconAnimation): number {
  const seconds = length / (speed * TICKS_PER_SECOND);
  return seconds > 0 && Number.isFinite(seconds) ? seconds : 0;
}

function tickAt(animation: IconAnimation, seconds: number): number {
  const { length, speed, playOffset } = animation;
  if (loopSeconds(animation) === 0) return playOffset;
  const tick = playOffset + seconds * speed * TICKS_PER_SECOND;
  return tick - Math.floor(tick / length) * length;
}

/** The weight of each shape, `seconds` into the looping animation. They add up to 1. */
export function shapeWeightsAt({ shapes, animation }: Icon, seconds: number): number[] {
  const tick = tickAt(animation, seconds);
  const weights = shapes.map(() => 0);
  for (const { shape, keys } of animation.frames) {
    if (shape < shapes.length) weights[shape] += weightAt(keys, tick);
  }
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  // Real still icons have a weight of 0, no keys, or keys for a shape that does not exist.
  if (!(total > 0 && Number.isFinite(total))) return shapes.map((_, shape) => (shape === 0 ? 1 : 0));
  return weights.map((weight) => weight / total);
}

/** The position of every vertex, `seconds` into the animation. */
export function poseAt(icon: Icon, seconds: number): Float32Array {
  const pose = new Float32Array(icon.shapes[0].length);
  for (const [shape, weight] of shapeWeightsAt(icon, seconds).entries()) {
    const positions = icon.shapes[shape];
    for (let at = 0; weight !== 0 && at < pose.length; at++) pose[at] += weight * positions[at];
  }
  return pose;
}
