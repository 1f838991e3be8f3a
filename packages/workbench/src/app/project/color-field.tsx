import type { Rgb } from '@ps2/filetypes';
import type { JSX } from 'preact';
import { FieldFrame, type FieldProps } from '../controls/fields';

const toHex = (level: number): string =>
  Math.round(Math.min(255, Math.max(0, level || 0)))
    .toString(16)
    .padStart(2, '0');

function fromHex(hex: string): Rgb {
  const levelAt = (at: number): number => Number.parseInt(hex.slice(at, at + 2), 16);
  return [levelAt(1), levelAt(3), levelAt(5)];
}

/** A colour with channels from 0 to 255, committed as it is being chosen. */
export function ColorField({ onCommit, ...frame }: FieldProps<Rgb>): JSX.Element {
  const hex = `#${frame.value.map(toHex).join('')}`;
  return (
    <FieldFrame {...frame} value={hex} class="color-field">
      {(attributes, guard) => (
        <input
          {...attributes}
          type="color"
          value={hex}
          onInput={({ currentTarget }) => guard(() => onCommit(fromHex(currentTarget.value)))}
        />
      )}
    </FieldFrame>
  );
}
