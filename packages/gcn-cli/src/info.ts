import { createHash } from 'node:crypto';
import { addExamples, type Command } from '@savekit/cli-kit';
import { printListing } from '@savekit/cli-kit/card';
import { openSource } from './card/open';
import type { Listing, Source } from './card/source';

/** The listing's JSON, with a hash of each readable save's data. */
function withHashes(source: Source, { json }: Listing): object {
  const stored = source.saves();
  const hashOf = (index: number): string => createHash('sha256').update(stored[index].read().data).digest('hex');
  return {
    ...json,
    saves: json.saves.map((save, index) => (save.damaged ? save : { ...save, sha256: hashOf(index) })),
  };
}

function info(path: string, flags: { readonly json?: boolean }): void {
  const source = openSource(path);
  const listing = source.list();
  printListing(path, flags.json ? { ...listing, json: withHashes(source, listing) } : listing, flags);
}

/** Defines `gc-card info`. */
export function define(command: Command): void {
  command
    .argument('<file>', 'a card image, a GCI folder, or a .gci, .gcs or .sav file')
    .option('--json', "print one JSON object, with a SHA-256 of each save's data")
    .action(info);
  addExamples(command, ['gc-card info zelda.gci', 'gc-card info MemoryCardA.USA.raw --json']);
}
