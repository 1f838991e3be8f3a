// Changing a folder card. New saves are written in a folder that PCSX2 ignores, and only renames touch the card.

import { existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Ps2Save } from '@ps2/filetypes';
import { withFileErrors } from '@savekit/cli-kit';
import type { Change, ChangeFlags } from '@savekit/cli-kit/card';
import { DELETED_PREFIX, hostNameOf, RESERVED_PREFIX } from './names';
import { writeFolderSave } from './write';

type Move = readonly [from: string, to: string];

/** PCSX2's own name for a deleted save, numbered so that an older one is never overwritten. */
function deletedPathOf(card: string, save: string): string {
  const path = join(card, DELETED_PREFIX + basename(save));
  for (let number = 1; ; number++) {
    const candidate = number === 1 ? path : `${path}.${number}`;
    if (!existsSync(candidate)) return candidate;
  }
}

function moveAllOrNone(moves: readonly Move[]): void {
  const done: Move[] = [];
  try {
    for (const move of moves) {
      renameSync(...move);
      done.unshift(move);
    }
  } catch (error) {
    for (const [from, to] of done) renameSync(to, from);
    throw error;
  }
}

/** Takes the folders in `outgoing` off a card and puts `incoming` on it: all of that, or none. */
export function swapSaves(
  card: string,
  outgoing: readonly string[],
  incoming: readonly Ps2Save[],
  { backup }: ChangeFlags,
): Change {
  return withFileErrors('write', card, () => {
    const staging = mkdtempSync(join(card, `${RESERVED_PREFIX}savekit_`));
    try {
      const arrivals = incoming.map((save): Move => {
        const name = hostNameOf(save.name);
        writeFolderSave(join(staging, name), save);
        return [join(staging, name), join(card, name)];
      });
      const departures = outgoing.map((path): Move => [path, deletedPathOf(card, path)]);
      moveAllOrNone([...departures, ...arrivals]);

      const backups = departures.map(([, kept]) => kept);
      if (backup !== false) return { backups };
      for (const kept of backups) rmSync(kept, { recursive: true });
      return { backups: [] };
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  });
}
