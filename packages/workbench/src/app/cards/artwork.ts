// Drawing a PS2 icon takes a good part of a frame, so only those in view are drawn, a few between frames.

import type { RefObject } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { attempt } from '../controls/tasks';
import type { Artwork, Listed } from './platform';

const SLICE_MILLISECONDS = 6;
const LOOK_AHEAD = '300px';

const drawn = new WeakMap<Listed, Artwork>();
const waiting = new Set<() => void>();
let isScheduled = false;

function drawSome(): void {
  const deadline = performance.now() + SLICE_MILLISECONDS;
  for (const job of waiting) {
    if (performance.now() > deadline) break;
    waiting.delete(job);
    job();
  }
  isScheduled = false;
  schedule();
}

function schedule(): void {
  if (isScheduled || waiting.size === 0) return;
  isScheduled = true;
  requestAnimationFrame(drawSome);
}

/** A save's pictures, once `place` is nearly in view. Damaged pictures count as none: the save may still be sound. */
export function useArtwork(save: Listed, place: RefObject<Element | null>): Artwork | undefined {
  const [latest, setLatest] = useState<Artwork>();
  useEffect(() => {
    const job = (): void => {
      const artwork = drawn.get(save) ?? attempt(save.draw).value ?? { icon: [] };
      drawn.set(save, artwork);
      setLatest(artwork);
    };
    const onChange = (entries: IntersectionObserverEntry[]): void => {
      if (entries.at(-1)?.isIntersecting) waiting.add(job);
      else waiting.delete(job);
      schedule();
    };
    const observer = new IntersectionObserver(onChange, { rootMargin: LOOK_AHEAD });
    if (place.current) observer.observe(place.current);
    return () => {
      observer.disconnect();
      waiting.delete(job);
    };
  }, [save, place]);
  return drawn.get(save) ?? latest;
}
