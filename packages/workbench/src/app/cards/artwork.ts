import type { RefObject } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Artwork, Listed } from './platform';

const LOOK_AHEAD = '300px';
const NONE: Artwork = { icon: [] };

const drawn = new WeakMap<Listed, Artwork>();
let lastTurn = Promise.resolve(NONE);

/** One at a time, so that no frame has a whole card to read. Damaged pictures count as none: the save may be sound. */
function drawInTurn(save: Listed): Promise<Artwork> {
  lastTurn = lastTurn.then(save.draw).catch(() => NONE);
  return lastTurn;
}

/** A save's pictures, once `place` is nearly in view. */
export function useArtwork(save: Listed, place: RefObject<Element | null>): Artwork | undefined {
  const [latest, setLatest] = useState<Artwork>();
  useEffect(() => {
    let isCurrent = true;
    async function onChange(entries: IntersectionObserverEntry[]): Promise<void> {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      const artwork = drawn.get(save) ?? (await drawInTurn(save));
      drawn.set(save, artwork);
      if (isCurrent) setLatest(artwork);
    }
    const observer = new IntersectionObserver(onChange, { rootMargin: LOOK_AHEAD });
    if (place.current) observer.observe(place.current);
    return () => {
      isCurrent = false;
      observer.disconnect();
    };
  }, [save, place]);
  return drawn.get(save) ?? latest;
}
