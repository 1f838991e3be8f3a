import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

/** Whether a picture is moving. It starts still for a user who has asked for less motion. */
export function usePlaying(): [isPlaying: boolean, setIsPlaying: (isPlaying: boolean) => void] {
  return useState(() => !matchMedia('(prefers-reduced-motion: reduce)').matches);
}

/** Calls `draw` with the seconds played: once when `inputs` change, and for each frame while playing. */
export function useFrames(isPlaying: boolean, draw: (seconds: number) => void, inputs: readonly unknown[]): void {
  const played = useRef(0);
  useEffect(() => {
    const start = performance.now() - played.current * 1000;
    let frame = 0;
    const next = (): void => {
      draw(played.current);
      if (!isPlaying) return;
      played.current = (performance.now() - start) / 1000;
      frame = requestAnimationFrame(next);
    };
    next();
    return () => cancelAnimationFrame(frame);
  }, [isPlaying, ...inputs]);
}

/** Starts and stops a moving picture. */
export function PlayButton({
  isPlaying,
  onChange,
}: {
  readonly isPlaying: boolean;
  readonly onChange: (isPlaying: boolean) => void;
}): JSX.Element {
  return (
    <button type="button" onClick={() => onChange(!isPlaying)}>
      {isPlaying ? 'Pause' : 'Play'}
    </button>
  );
}
