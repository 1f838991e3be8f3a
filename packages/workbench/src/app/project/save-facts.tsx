import { type Ps2Save, sizeOnCard, writePsu } from '@ps2/filetypes';
import { formatClockTime } from '@savekit/bytes';
import type { JSX } from 'preact';
import { Facts } from '../controls/facts';
import { announce } from '../controls/status';
import { download } from '../files/transfer';

const MAX_LISTED_FILES = 10;

/** A size in bytes, briefly. */
export function formatSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  return bytes < 2 ** 20 ? `${Math.ceil(bytes / 1024)} KB` : `${(bytes / 2 ** 20).toFixed(1)} MB`;
}

/** Offers a save as `NAME.psu`. */
export function downloadPsu(save: Ps2Save): void {
  download(`${save.name}.psu`, writePsu(save));
  announce(`Packed ${save.name}.psu.`);
}

function listFiles({ files }: Ps2Save): string {
  const names = files.slice(0, MAX_LISTED_FILES).map(({ name }) => name);
  const more = files.length > names.length ? ` and ${files.length - names.length} more` : '';
  return names.join(', ') + more || 'no files';
}

/** What a packed save will be: its name, time, size and files. */
export function SaveFacts({ save }: { readonly save: Ps2Save }): JSX.Element {
  const facts = {
    Folder: save.name,
    Time: formatClockTime(save.modified),
    'On a card': `${sizeOnCard(save) / 1024} KB`,
    Holds: listFiles(save),
  };
  return <Facts facts={facts} />;
}
