import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Carrier } from './carrier';
import { moveFocusAmong } from './focus';

/** One cell of a grid, or one row of a list. */
export interface Cell<T> {
  /** Unique among all the grids that share a carrier. */
  readonly key: string;
  /** What a screen reader says. It must hold the words of `content`, in order, for those who speak to choose. */
  readonly label: string;
  readonly content: ComponentChildren;
  /** What moving this cell carries. Without it, the cell is only a place to put things. */
  readonly cargo?: T | undefined;
}

interface Props<T> {
  readonly label: string;
  /** A class that sets the columns. Without one, the grid is a list. */
  readonly class?: string;
  readonly cells: readonly Cell<T>[];
  /** The key of the chosen cell. */
  readonly selected?: string | undefined;
  readonly onSelect: (index: number) => void;
  readonly carrier?: Carrier<T>;
  /** Something was put down on a cell, or (with no index) dragged between the cells. */
  readonly onReceive?: (cargo: T, index: number | undefined) => void;
  /** Keys that the grid does not use, such as Delete or PageDown, with the cell that has the focus. */
  readonly onKey?: (event: KeyboardEvent, index: number) => void;
}

const LONG_PRESS_MILLISECONDS = 450;
const moveFocus = moveFocusAmong('[role=option]');

/** A grid or list that works alike by mouse, keyboard, touch and gamepad, moving items included. */
export function Grid<T>({
  label,
  class: layout = '',
  cells,
  selected,
  onSelect,
  carrier,
  onReceive,
  onKey,
}: Props<T>): JSX.Element {
  const [focusedKey, setFocusedKey] = useState<string>();
  const press = useRef({ timer: 0, wasLong: false });
  const held = carrier?.held.value;
  const tabStop = [focusedKey, selected].find((key) => cells.some((cell) => cell.key === key)) ?? cells[0]?.key;

  const pickUp = ({ cargo, key, label }: Cell<T>): void => {
    if (cargo !== undefined) carrier?.pickUp(cargo, key, label);
  };
  const putDown = (index: number | undefined): void => {
    const isBackInPlace = index !== undefined && carrier?.held.value?.key === cells[index].key;
    const cargo = carrier?.release();
    if (cargo !== undefined && !isBackInPlace) onReceive?.(cargo, index);
  };
  const choose = (index: number): void => (carrier?.held.value ? putDown(index) : onSelect(index));
  const endPress = (): void => clearTimeout(press.current.timer);

  function startPress({ pointerType }: PointerEvent, cell: Cell<T>): void {
    press.current.wasLong = false;
    if (pointerType === 'mouse' || held || cell.cargo === undefined) return;
    press.current.timer = window.setTimeout(() => {
      press.current.wasLong = true;
      pickUp(cell);
    }, LONG_PRESS_MILLISECONDS);
  }

  function onKeyDown(event: KeyboardEvent, index: number): void {
    if (event.key !== 'Enter' && event.key !== ' ') {
      onKey?.(event, index);
      return;
    }
    event.preventDefault();
    if (event.key === ' ' && !held && carrier && cells[index].cargo !== undefined) pickUp(cells[index]);
    else choose(index);
  }

  function onDrop(event: DragEvent, index?: number): void {
    if (!carrier?.held.value) return;
    event.preventDefault();
    putDown(index);
  }

  return (
    <div
      class={`grid ${layout}`}
      role="listbox"
      aria-label={label}
      data-receiving={held && onReceive ? '' : undefined}
      onKeyDown={moveFocus}
      onDragOver={(event) => carrier?.held.value && onReceive && event.preventDefault()}
      onDrop={(event) => onDrop(event)}
    >
      {cells.map((cell, index) => (
        <div
          // By position, so that the focus stays put when the grid turns to another page.
          key={index}
          role="option"
          aria-label={cell.label}
          aria-selected={cell.key === selected}
          tabIndex={cell.key === tabStop ? 0 : -1}
          data-held={cell.key === held?.key ? '' : undefined}
          draggable={carrier !== undefined && cell.cargo !== undefined}
          onFocus={() => setFocusedKey(cell.key)}
          onClick={() => press.current.wasLong || choose(index)}
          onKeyDown={(event) => onKeyDown(event, index)}
          onPointerDown={(event) => startPress(event, cell)}
          onPointerUp={endPress}
          onPointerCancel={endPress}
          onContextMenu={(event) => press.current.wasLong && event.preventDefault()}
          onDragStart={(event) => {
            event.dataTransfer?.setData('application/x-savekit', cell.key);
            pickUp(cell);
          }}
          // A long press that the browser also took for a drag leaves the item picked up.
          onDragEnd={() => press.current.wasLong || carrier?.release()}
          onDrop={(event) => onDrop(event, index)}
        >
          {cell.content}
        </div>
      ))}
    </div>
  );
}
