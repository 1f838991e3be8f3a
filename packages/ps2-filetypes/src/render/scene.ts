// The background and lights of an icon.sys.

import type { Color, IconSysSettings } from '../icon-sys/icon-sys';
import { dot, mix, normalize, type Vector } from '../mesh/vector';

/** The background and lights of an icon.sys. */
export type IconSysLook = Pick<
  IconSysSettings,
  'backgroundOpacity' | 'backgroundColors' | 'lightDirections' | 'lightColors' | 'ambientColor'
>;

const OPAQUE = 128;
/** Stands in for the grey of the console's browser, which shows through a background that is not opaque. */
const BACKDROP: Vector = [104, 106, 116];

const grey = (level: number): Color => ({ r: level, g: level, b: level, a: 0 });
const channelsOf = ({ r, g, b }: Color): Vector => [r, g, b];

/** For an icon without a save: no background, and white lights that show the texture at about its own brightness. */
export function plainScene(): IconSysLook {
  return {
    backgroundOpacity: 0,
    backgroundColors: [0, 0, 0, 0].map(grey),
    lightDirections: [
      { x: 0.4, y: 0.5, z: 0.8, w: 0 },
      { x: -0.6, y: 0, z: 0.6, w: 0 },
    ],
    lightColors: [0.45, 0.15].map(grey),
    ambientColor: grey(0.5),
  };
}

/** A function that gives the light which falls on a surface with a given unit normal. */
export function lightingOf(scene: IconSysLook): (normal: Vector) => Vector {
  // A direction is the way that light travels, in the console's axes, whose Y and Z are the reverse of ours.
  const lights = scene.lightDirections.flatMap(({ x, y, z }, index) => {
    const towardsLight = normalize([-x, y, z]);
    return towardsLight ? [{ towardsLight, color: channelsOf(scene.lightColors[index]) }] : [];
  });
  return (normal) => {
    let [red, green, blue] = channelsOf(scene.ambientColor);
    for (const { towardsLight, color } of lights) {
      const strength = Math.max(0, dot(normal, towardsLight));
      red += strength * color[0];
      green += strength * color[1];
      blue += strength * color[2];
    }
    return [red, green, blue];
  };
}

/** RGBA pixels of the scene's four-corner gradient over the browser's grey. */
export function paintBackground(scene: IconSysLook, width: number, height: number): Uint8ClampedArray<ArrayBuffer> {
  const opacity = Math.min(1, scene.backgroundOpacity / OPAQUE);
  const [topLeft, topRight, bottomLeft, bottomRight] = scene.backgroundColors.map((corner) =>
    channelsOf(corner).map((level, channel) => mix(BACKDROP[channel], Math.min(255, level), opacity)),
  );
  const data = new Uint8ClampedArray(width * height * 4).fill(255);
  for (let y = 0; y < height; y++) {
    for (let channel = 0; channel < 3; channel++) {
      const left = mix(topLeft[channel], bottomLeft[channel], (y + 0.5) / height);
      const right = mix(topRight[channel], bottomRight[channel], (y + 0.5) / height);
      for (let x = 0; x < width; x++) data[(y * width + x) * 4 + channel] = mix(left, right, (x + 0.5) / width);
    }
  }
  return data;
}
