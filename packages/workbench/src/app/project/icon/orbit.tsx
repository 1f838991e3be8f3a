import { type Icon, loopSeconds } from '@ps2/filetypes';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { ARROWS } from '../../controls/focus';
import { attempt } from '../../controls/tasks';
import { PlayButton, useFrames, usePlaying } from './motion';
import { IconPicture } from './picture';
import { Stage } from './stage';

const RADIANS_PER_PRESS = Math.PI / 12;
const ZOOMS: Readonly<Record<string, number | undefined>> = {
  '+': 1.15,
  '=': 1.15,
  PageUp: 1.15,
  '-': 1 / 1.15,
  PageDown: 1 / 1.15,
};

/** An icon in 3D, which plays its animation and is turned by dragging, keys or a gamepad. */
export default function Orbit({ icon }: { readonly icon: Icon }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const resetButton = useRef<HTMLButtonElement>(null);
  const stage = useRef<Stage>(undefined);
  const [hasWebGl, setHasWebGl] = useState(true);
  const [isPlaying, setIsPlaying] = usePlaying();
  const isAnimated = icon.shapes.length > 1 && loopSeconds(icon.animation) > 0;

  useLayoutEffect(() => {
    const element = canvas.current;
    stage.current = element ? attempt(() => new Stage(element)).value : undefined;
    setHasWebGl(stage.current !== undefined);
    return () => stage.current?.dispose();
  }, []);
  useLayoutEffect(() => stage.current?.show(icon), [icon]);
  useFrames(isPlaying && isAnimated, (seconds) => stage.current?.pose(seconds), [icon]);

  const onKeyDown = (event: KeyboardEvent): void => {
    // A gamepad has no Tab, and its arrows are taken.
    if (event.key === 'Escape') resetButton.current?.focus();
    if (event.ctrlKey || event.metaKey || !(ARROWS[event.key] || ZOOMS[event.key])) return;
    event.preventDefault();
    const [right, down] = ARROWS[event.key] ?? [0, 0];
    stage.current?.orbit(right * RADIANS_PER_PRESS, down * RADIANS_PER_PRESS, ZOOMS[event.key] ?? 1);
  };

  return (
    <div class="stack">
      <div class="stage">
        {hasWebGl ? (
          <canvas
            ref={canvas}
            tabIndex={0}
            aria-label="The icon in 3D. Arrow keys turn it; plus and minus zoom."
            onKeyDown={onKeyDown}
          />
        ) : (
          <IconPicture icon={icon} isPlaying={isPlaying} />
        )}
      </div>
      <div class="row">
        {(isAnimated || !hasWebGl) && <PlayButton isPlaying={isPlaying} onChange={setIsPlaying} />}
        <button ref={resetButton} type="button" disabled={!hasWebGl} onClick={() => stage.current?.resetView()}>
          Reset view
        </button>
        <small class="muted">
          {hasWebGl
            ? 'Drag or use the arrow keys to turn it.'
            : 'Turning it by hand needs WebGL, which this browser lacks.'}
        </small>
      </div>
    </div>
  );
}
