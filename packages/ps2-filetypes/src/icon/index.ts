export type { Mesh } from '../mesh/mesh';
export { readObj } from '../obj/read';
export { writeMtl, writeObj } from '../obj/write';
export { MAX_RENDER_SIZE, RENDER_DEFAULTS, type RenderOptions, renderIcon } from '../render/render';
export type { IconScene } from '../render/scene';
export { loopSeconds, shapeWeightsAt } from './animation';
export { type CreateIconOptions, createIcon, RECOMMENDED_MAX_VERTICES } from './create';
export {
  ICON_LIMITS,
  type Icon,
  type IconAnimation,
  type IconFrame,
  type IconKey,
  type IconUnknowns,
  type RgbaImage,
} from './icon';
export { readIcon } from './read';
export type { Rgb } from './resample';
export { writeIcon } from './write';
