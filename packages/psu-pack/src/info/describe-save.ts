import { type Ps2Entry, type Ps2Save, readIconSys, sizeOnCard } from '@ps2/filetypes';
import { type ClockTime, formatClockTime, isRealClockTime, orElse } from '@savekit/bytes';

interface EntryDescription {
  readonly name: string;
  readonly mode: number;
  /** As the console's clock showed it; null where the format or the file has no real time. */
  readonly created: string | null;
  readonly modified: string | null;
}

/** A save as `--json` prints it. */
export interface SaveDescription extends EntryDescription {
  /** From its icon.sys; null without a readable one. */
  readonly title: string | null;
  readonly lines: readonly string[] | null;
  readonly sizeOnCard: number;
  readonly files: readonly (EntryDescription & { readonly size: number; readonly sha256: string })[];
  readonly folders?: readonly SaveDescription[];
}

/** A time as text, or null if it is not on the calendar. */
export function describeTime(time: ClockTime): string | null {
  return isRealClockTime(time) ? formatClockTime(time) : null;
}

function describeEntry({ name, mode, created, modified }: Ps2Entry): EntryDescription {
  return { name, mode, created: describeTime(created), modified: describeTime(modified) };
}

/** The title in a save's icon.sys. */
export function describeTitle(save: Ps2Save): Pick<SaveDescription, 'title' | 'lines'> {
  const file = save.files.find(({ name }) => name === 'icon.sys');
  const iconSys = file && orElse(undefined, () => readIconSys(file.data));
  return { title: iconSys?.title ?? null, lines: iconSys?.lines ?? null };
}

/** Describes a save from any archive or card. */
export function describeSave(save: Ps2Save): SaveDescription {
  // Not imported, since loading it takes milliseconds that only `--json` should pay.
  const { createHash } = process.getBuiltinModule('node:crypto');
  const files = save.files.map((file) => ({
    ...describeEntry(file),
    size: file.data.length,
    sha256: createHash('sha256').update(file.data).digest('hex'),
  }));
  const folders = save.folders?.length ? { folders: save.folders.map(describeSave) } : {};
  return { ...describeEntry(save), ...describeTitle(save), sizeOnCard: sizeOnCard(save), files, ...folders };
}
