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
export { writeIcon } from './write';
