import './box-picker.css';
import type { JSX } from 'preact';
import { Glyph } from '../../controls/glyph';

/** The box that is `step` boxes on, going round from the last to the first. */
export function turnBox(box: number, step: number, count: number): number {
  return (box + step + count) % count;
}

/** How far the keys that turn the boxes go. A gamepad's shoulder buttons press them too. */
export const BOX_KEYS: Readonly<Record<string, number | undefined>> = { PageUp: -1, PageDown: 1 };

interface Props {
  /** Tells this picker from another on the screen. */
  readonly label: string;
  readonly titles: readonly string[];
  readonly box: number;
  readonly onChange: (box: number) => void;
}

/** Chooses a box. Dragging something onto an arrow turns the box too. */
export function BoxPicker({ label, titles, box, onChange }: Props): JSX.Element {
  const arrow = (step: number, word: string, glyph: 'left' | 'right'): JSX.Element => {
    const turn = (): void => onChange(turnBox(box, step, titles.length));
    return (
      <button
        type="button"
        class="quiet"
        aria-label={`${word} ${label.toLowerCase()}`}
        onClick={turn}
        onDragEnter={turn}
      >
        <Glyph name={glyph} />
      </button>
    );
  };
  return (
    <div class="box-picker">
      {arrow(-1, 'Previous', 'left')}
      <select aria-label={label} value={box} onChange={({ currentTarget }) => onChange(currentTarget.selectedIndex)}>
        {titles.map((title, index) => (
          <option key={index} value={index}>
            {title}
          </option>
        ))}
      </select>
      {arrow(1, 'Next', 'right')}
    </div>
  );
}
