// A gamepad plays the keyboard: each button becomes the key that a list or grid already understands.

import { ARROWS, focusedElement, nearestTowards } from './focus';

/** Keys by button number, in the browser's standard layout. */
const BUTTONS: ReadonlyMap<number, KeyboardEventInit> = new Map([
  [0, { key: 'Enter' }],
  [1, { key: 'Escape' }],
  [2, { key: ' ' }],
  [4, { key: 'PageUp' }],
  [5, { key: 'PageDown' }],
  [8, { key: '?' }],
  [9, { key: 's', ctrlKey: true }],
  [12, { key: 'ArrowUp' }],
  [13, { key: 'ArrowDown' }],
  [14, { key: 'ArrowLeft' }],
  [15, { key: 'ArrowRight' }],
]);

/** The left stick acts as these d-pad buttons: its axis, and the sign of the tilt. */
const STICK: ReadonlyMap<number, readonly [axis: number, sign: number]> = new Map([
  [12, [1, -1]],
  [13, [1, 1]],
  [14, [0, -1]],
  [15, [0, 1]],
]);

const TILT = 0.6;
const FIRST_REPEAT_MILLISECONDS = 400;
const REPEAT_MILLISECONDS = 110;
const FOCUSABLE = 'a[href], button:enabled, input:enabled, select:enabled, summary, [role=option], [tabindex="0"]';

/** Sends a key, and does for the gamepad what the browser would have done for a real one. */
function press(init: KeyboardEventInit): void {
  const { key = '' } = init;
  const dialog = [...document.querySelectorAll('dialog[open]')].at(-1);
  const target = focusedElement() ?? document.body;
  // The browser shows a focus ring only after real keys.
  document.documentElement.dataset.gamepad = '';
  if (!target.dispatchEvent(new KeyboardEvent('keydown', { ...init, bubbles: true, cancelable: true, composed: true })))
    return;
  if (key === 'Enter') target.click();
  if (key === 'Escape') dialog?.dispatchEvent(new Event('cancel'));
  if (!ARROWS[key]) return;
  const candidates = (dialog ?? document).querySelectorAll<HTMLElement>(FOCUSABLE);
  (target === document.body ? candidates[0] : nearestTowards(key, target, candidates))?.focus();
}

function isDown(pad: Gamepad, button: number): boolean {
  const [axis, sign] = STICK.get(button) ?? [0, 0];
  return pad.buttons[button]?.pressed || pad.axes[axis] * sign > TILT;
}

/** Follows gamepads for as long as any is connected. */
export function listenToGamepads(): void {
  /** For each button that is held, when it next repeats. */
  const held = new Map<number, number>();
  let frame = 0;
  const poll = (now: number): void => {
    const pads = navigator.getGamepads().filter((pad) => pad !== null);
    for (const [button, init] of BUTTONS) {
      const due = held.get(button);
      if (!pads.some((pad) => isDown(pad, button))) held.delete(button);
      else if (due === undefined || (STICK.has(button) && now >= due)) {
        held.set(button, now + (due === undefined ? FIRST_REPEAT_MILLISECONDS : REPEAT_MILLISECONDS));
        press(init);
      }
    }
    if (pads.length > 0) frame = requestAnimationFrame(poll);
  };
  addEventListener('gamepadconnected', () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(poll);
  });
}
