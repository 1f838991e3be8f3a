// What a repair takes off a card is kept beside it, since part of a save can be worth having.

import { existsSync } from 'node:fs';
import type { Finding } from '@savekit/bytes';

/** The first of `CARD.salvaged`, `CARD.2.salvaged` and so on that does not exist yet. */
export function salvageFolderOf(card: string): string {
  for (let number = 1; ; number++) {
    const folder = number === 1 ? `${card}.salvaged` : `${card}.${number}.salvaged`;
    if (!existsSync(folder)) return folder;
  }
}

/** A loss whose hint also says where the save's remains are. */
export function pointAtRemains(loss: Finding, path: string): Finding {
  return { ...loss, hint: `${loss.hint}; what is left of it is in ${path}` };
}
