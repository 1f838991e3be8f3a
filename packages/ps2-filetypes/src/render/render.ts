import { assertInteger, type CanvasImage, SavekitError } from '@savekit/bytes';
import type { Icon } from '../icon/icon';
import { projectIcon } from './project';
import { rasterize, UNCOVERED } from './raster';
import { type IconSysLook, paintBackground, plainScene } from './scene';
import { type Shader, shaderOf } from './shade';

/** How `renderIcon` draws. `RENDER_DEFAULTS` has the values of those left out. */
export interface RenderOptions {
  /** In pixels, up to `MAX_RENDER_SIZE`. */
  readonly width?: number | undefined;
  /** The same as `width` unless given. */
  readonly height?: number | undefined;
  /** The save's icon.sys, for its lights and background. Without it, white lights on grey. */
  readonly iconSys?: IconSysLook | undefined;
  /** Seconds into the animation. */
  readonly time?: number | undefined;
  /** Degrees about the upright axis. At 0 the front faces the viewer; more turns it to the viewer's right. */
  readonly turn?: number | undefined;
  /** False leaves all but the icon transparent. */
  readonly background?: boolean | undefined;
  /** False takes one sample a pixel rather than four, which suits a moving picture. */
  readonly antialias?: boolean | undefined;
}

/** What `renderIcon` does unless told otherwise. */
export const RENDER_DEFAULTS = { width: 512, time: 0, turn: 25, background: true, antialias: true } as const;

/** The most pixels along a side of a rendering. */
export const MAX_RENDER_SIZE = 2048;

function assertFinite(name: string, value: number): void {
  if (Number.isFinite(value)) return;
  throw new SavekitError('out-of-range', `${name} must be a finite number, not ${value}`, { key: name });
}

/** Lays samples whose colours add up to `sum`, `covered` out of `total`, over a pixel that is opaque or clear. */
function blend(pixels: Uint8ClampedArray, at: number, sum: Float64Array, covered: number, total: number): void {
  const behind = pixels[at + 3] === 0 ? 0 : total - covered;
  for (let channel = 0; channel < 3; channel++) {
    pixels[at + channel] = (sum[channel] + pixels[at + channel] * behind) / (covered + behind);
  }
  pixels[at + 3] = (255 * (covered + behind)) / total;
}

/** Draws an icon in software, framed to fill the picture. */
export function renderIcon(icon: Icon, options: RenderOptions = {}): CanvasImage {
  const { width = RENDER_DEFAULTS.width, height = width, iconSys = plainScene() } = options;
  const { time = RENDER_DEFAULTS.time, turn = RENDER_DEFAULTS.turn } = options;
  const { background = RENDER_DEFAULTS.background, antialias = RENDER_DEFAULTS.antialias } = options;
  assertInteger('width', width, 1, MAX_RENDER_SIZE);
  assertInteger('height', height, 1, MAX_RENDER_SIZE);
  assertFinite('time', time);
  assertFinite('turn', turn);

  const scale = antialias ? 2 : 1;
  const grid = { width: width * scale, height: height * scale };
  const triangles = projectIcon(icon, iconSys, { ...grid, time, turn });
  const owners = rasterize(triangles, grid.width, grid.height);
  const data = background ? paintBackground(iconSys, width, height) : new Uint8ClampedArray(width * height * 4);
  const shaders = new Array<Shader | undefined>(triangles.length).fill(undefined);
  const sum = new Float64Array(3);
  for (let pixel = 0; pixel < width * height; pixel++) {
    let covered = 0;
    for (let sample = 0; sample < scale * scale; sample++) {
      const x = (pixel % width) * scale + (sample % scale);
      const y = Math.floor(pixel / width) * scale + Math.floor(sample / scale);
      const owner = owners[y * grid.width + x];
      if (owner === UNCOVERED) continue;
      shaders[owner] ??= shaderOf(triangles[owner], icon.texture);
      shaders[owner](x, y, sum);
      covered++;
    }
    if (covered === 0) continue;
    blend(data, pixel * 4, sum, covered, scale * scale);
    sum.fill(0);
  }
  return { width, height, data };
}
