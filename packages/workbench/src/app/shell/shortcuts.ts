import { useLayoutEffect } from 'preact/hooks';
import { focusedElement } from '../controls/focus';

type Shortcut = 'help' | 'save' | 'undo' | 'redo';

const TEXT_FIELDS = 'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=color])';

function shortcutOf(event: KeyboardEvent): Shortcut | undefined {
  const key = event.key.toLowerCase();
  const focused = focusedElement();
  const inField = focused?.matches(TEXT_FIELDS) ?? false;
  if (!event.ctrlKey && !event.metaKey)
    return key === '?' && !inField && !focused?.isContentEditable ? 'help' : undefined;
  if (key === 's') return 'save';
  // A text field undoes its own typing.
  if (inField) return undefined;
  if (key === 'z') return event.shiftKey ? 'redo' : 'undo';
  return key === 'y' ? 'redo' : undefined;
}

/** Listens for the keys that work on every screen, except while a dialog is open. */
export function useShortcuts(handlers: Readonly<Record<Shortcut, () => void>>): void {
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const shortcut = shortcutOf(event);
      if (!shortcut || document.querySelector('dialog[open]')) return;
      event.preventDefault();
      if (shortcut === 'save') {
        // Leaving a field commits what was typed in it.
        const focused = focusedElement();
        focused?.blur();
        focused?.focus();
      }
      handlers[shortcut]();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  });
}
