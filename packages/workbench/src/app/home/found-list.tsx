import type { JSX } from 'preact';
import { Grid } from '../controls/grid';
import { displayPath } from '../files/files';
import type { Found } from './found';

interface Props {
  readonly label: string;
  readonly found: readonly Found[];
  readonly onChoose: (path: string) => void;
}

/** Files that the search found, to choose one from. With none, it shows nothing. */
export function FoundList({ label, found, onChoose }: Props): JSX.Element | null {
  if (found.length === 0) return null;
  const cells = found.map(({ path, detail }) => ({
    key: path,
    label: [displayPath(path), detail].filter(Boolean).join(', '),
    content: (
      <div class="row spread choice">
        <strong>{displayPath(path)}</strong> <span class="muted">{detail}</span>
      </div>
    ),
  }));
  return <Grid label={label} cells={cells} onSelect={(index) => onChoose(found[index].path)} />;
}
