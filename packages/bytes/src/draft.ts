import { SavekitError } from './error';

/** Runs an edit, giving it a check that throws `draft-closed` from then on: a late change would miss the result's seals. */
export function whileDraftIsOpen<T>(editor: string, work: (assertOpen: () => void) => T): T {
  let isOpen = true;
  try {
    return work(() => {
      if (isOpen) return;
      throw new SavekitError('draft-closed', `the draft was used after ${editor} returned`, {
        hint: `load what you need first; the function given to ${editor} cannot be async`,
      });
    });
  } finally {
    isOpen = false;
  }
}
