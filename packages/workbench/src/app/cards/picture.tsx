import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Glyph } from '../controls/glyph';
import { useArtwork } from './artwork';
import type { Frame, Listed } from './platform';

/** Slides a strip of frames past its window. The browser plays it without running any script. */
function play(strip: HTMLCanvasElement, frames: readonly Frame[]): Animation {
  const duration = frames.reduce((total, { milliseconds }) => total + milliseconds, 0);
  let start = 0;
  const keyframes = frames.map(({ milliseconds }, index) => {
    const offset = start / duration;
    start += milliseconds;
    return { offset, transform: `translateX(${(-100 * index) / frames.length}%)`, easing: 'step-end' };
  });
  return strip.animate(keyframes, { duration, iterations: Number.POSITIVE_INFINITY });
}

function Strip({ frames, kind }: { readonly frames: readonly Frame[]; readonly kind: string }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const strip = canvas.current;
    if (!strip) return undefined;
    const { width, height } = frames[0].image;
    Object.assign(strip, { width: width * frames.length, height });
    for (const [index, { image }] of frames.entries()) strip.getContext('2d')?.putImageData(image, index * width, 0);
    const isStill = frames.length === 1 || matchMedia('(prefers-reduced-motion: reduce)').matches;
    const animation = isStill ? undefined : play(strip, frames);
    return () => animation?.cancel();
  }, [frames]);
  return (
    <div class={kind}>
      <canvas ref={canvas} />
    </div>
  );
}

/** A save's own icon, and its banner if it has one. Give it the save's id as its key. */
export function SavePicture({ save }: { readonly save: Listed }): JSX.Element {
  const place = useRef<HTMLDivElement>(null);
  const artwork = useArtwork(save, place);
  const { icon = [], banner = [] } = artwork ?? {};
  return (
    <div ref={place} class="save-picture" aria-hidden="true">
      {icon.length > 0 && <Strip frames={icon} kind="save-icon" />}
      {banner.length > 0 && <Strip frames={banner} kind="save-banner" />}
      {artwork && icon.length + banner.length === 0 && <Glyph name="cube" />}
    </div>
  );
}
