/** The arrow keys, as steps across and down. */
export const ARROWS: Readonly<Record<string, readonly [x: number, y: number] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The element that has the focus, even inside a shadow root. */
export function focusedElement(): HTMLElement | undefined {
  const focused = document.activeElement?.shadowRoot?.activeElement ?? document.activeElement;
  return focused instanceof HTMLElement ? focused : undefined;
}

/** The candidate that lies next from `from` in an arrow's direction. Going by position suits any layout and width. */
export function nearestTowards(
  arrow: string,
  from: Element,
  candidates: Iterable<HTMLElement>,
): HTMLElement | undefined {
  const [x, y] = ARROWS[arrow] ?? [0, 0];
  const start = from.getBoundingClientRect();
  let best: HTMLElement | undefined;
  let lowest = Number.POSITIVE_INFINITY;
  for (const candidate of candidates) {
    const box = candidate.getBoundingClientRect();
    const gaps = {
      right: box.left - start.right,
      left: start.left - box.right,
      down: box.top - start.bottom,
      up: start.top - box.bottom,
    };
    const ahead = x ? gaps[x > 0 ? 'right' : 'left'] : gaps[y > 0 ? 'down' : 'up'];
    // Negative where the two overlap, so that the one most in line wins.
    const aside = x ? Math.max(gaps.down, gaps.up) : Math.max(gaps.right, gaps.left);
    const cost = ahead + (aside > 0 ? aside * 3 : aside / 1000);
    if (candidate !== from && box.width > 0 && ahead >= -1 && cost < lowest) [best, lowest] = [candidate, cost];
  }
  return best;
}

/** A key handler for a list or grid: arrows, Home and End move the focus among its elements that match `selector`. */
export function moveFocusAmong(selector: string): (event: KeyboardEvent) => void {
  return (event) => {
    const { currentTarget: list, target, key } = event;
    if (!(list instanceof Element && target instanceof Element && target.matches(selector))) return;
    const items = [...list.querySelectorAll<HTMLElement>(selector)];
    const next = ARROWS[key] ? nearestTowards(key, target, items) : { Home: items[0], End: items.at(-1) }[key];
    if (!next) return;
    event.preventDefault();
    next.focus();
  };
}
