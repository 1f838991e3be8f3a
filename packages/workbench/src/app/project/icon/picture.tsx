// Flat pictures on canvases: pixels as they are, an icon.sys background, and an icon drawn in software.

import { type Icon, type IconSysLook, RENDER_DEFAULTS, type RgbaImage, renderIcon } from '@ps2/filetypes';
import { paintBackground } from '@savekit/ps2-internal';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Problem } from '../../controls/problem';
import { attempt } from '../../controls/tasks';
import './icon.css';
import { useFrames } from './motion';

const BACKDROP_SIDE = 64;
const ICON_SIDE = 256;
const DEGREES_PER_SECOND = 40;
/** Software rendering shares the page's thread, so it takes at most this part of the time. */
const SHARE_OF_TIME = 1 / 3;

function paint(canvas: HTMLCanvasElement | null, { width, height, data }: RgbaImage): void {
  if (!canvas) return;
  Object.assign(canvas, { width, height });
  canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
}

/** Pixels as they are. Without a label they are decoration. */
export function Pixels({
  image,
  label,
  class: kind,
}: {
  readonly image: RgbaImage;
  readonly label?: string;
  readonly class: string;
}): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => paint(canvas.current, image), [image]);
  return <canvas ref={canvas} class={kind} role={label ? 'img' : undefined} aria-label={label} />;
}

/** The background that an icon.sys sets. */
export function Backdrop({ scene }: { readonly scene: IconSysLook }): JSX.Element {
  const data = paintBackground(scene, BACKDROP_SIDE, BACKDROP_SIDE);
  return <Pixels class="backdrop" image={{ width: BACKDROP_SIDE, height: BACKDROP_SIDE, data }} />;
}

interface Props {
  readonly icon: Icon;
  /** Its lights; white ones without it. */
  readonly scene?: IconSysLook;
  readonly isPlaying?: boolean;
}

/** An icon on a clear background, which spins and plays its animation as in the console's browser. */
export function IconPicture({ icon, scene, isPlaying = false }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const restUntil = useRef(0);
  const [error, setError] = useState<unknown>();
  const draw = (time: number): void => {
    const start = performance.now();
    if (isPlaying && start < restUntil.current) return;
    const turn = RENDER_DEFAULTS.turn + time * DEGREES_PER_SECOND;
    const options = { width: ICON_SIDE, iconSys: scene, time, turn, background: false, antialias: !isPlaying };
    const drawn = attempt(() => paint(canvas.current, renderIcon(icon, options)));
    restUntil.current = start + (performance.now() - start) / SHARE_OF_TIME;
    setError(drawn.error);
  };
  useFrames(isPlaying && error === undefined, draw, [icon, JSON.stringify(scene)]);
  return (
    <>
      <canvas ref={canvas} class="icon-picture" role="img" aria-label="The icon" hidden={error !== undefined} />
      <Problem error={error} />
    </>
  );
}
