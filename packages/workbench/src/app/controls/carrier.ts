import { type Signal, signal } from '@preact/signals';
import { useEffect, useMemo } from 'preact/hooks';
import { announce } from './status';

/** What is being moved between the grids that share it: by dragging, or by picking up and putting down. */
export class Carrier<T> {
  readonly held: Signal<{ readonly cargo: T; readonly key: string } | undefined> = signal();

  /** Picks up the item with this key. The next grid cell that is chosen takes it. */
  pickUp(cargo: T, key: string, label: string): void {
    this.held.value = { cargo, key };
    announce(`Picked up ${label}. Choose where to put it.`);
  }

  /** Lets go, and gives what was held. */
  release(): T | undefined {
    const cargo = this.held.value?.cargo;
    if (this.held.value) announce('');
    this.held.value = undefined;
    return cargo;
  }
}

/** A carrier for one screen. Escape puts back what it holds. */
export function useCarrier<T>(): Carrier<T> {
  const carrier = useMemo(() => new Carrier<T>(), []);
  useEffect(() => {
    const onKeyDown = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape') carrier.release();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [carrier]);
  return carrier;
}
