import type { ComponentChildren, JSX } from 'preact';
import { DropZone } from '../controls/drop-zone';
import { Problem } from '../controls/problem';
import { useAction } from '../controls/tasks';
import { displayPath, files, nameOf } from '../files/files';
import type { NamedBytes, PickedFile } from '../files/transfer';
import { onlyFile, readPicked } from '../files/transfer';

/** Reads a served or dropped file. */
export async function readNamed(path: string): Promise<NamedBytes> {
  return { name: nameOf(path), data: (await files.read(path)).bytes };
}

interface Props {
  /** The paths of the backups that the app can reach already. */
  readonly found: readonly string[];
  /** An error that it throws is shown here. */
  readonly onFile: (file: NamedBytes) => void;
  readonly children: ComponentChildren;
}

/** Takes one backup: dropped, chosen, or from among those found. */
export function BackupZone({ found, onFile, children }: Props): JSX.Element {
  const reading = useAction();
  async function take(picked: PickedFile[]): Promise<void> {
    const file = onlyFile(picked);
    onFile({ name: file.name, data: await readPicked(file) });
  }
  return (
    <>
      <DropZone pick={['file']} onFiles={take}>
        {children}
      </DropZone>
      {found.length > 0 && (
        <select
          aria-label="Backups found"
          value=""
          onChange={({ currentTarget: { value } }) => reading.run(async () => onFile(await readNamed(value)))}
        >
          <option value="" disabled>
            Or take one that was found…
          </option>
          {found.map((path) => (
            <option key={path} value={path}>
              {displayPath(path)}
            </option>
          ))}
        </select>
      )}
      <Problem error={reading.error} />
    </>
  );
}
