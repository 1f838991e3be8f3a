import { editPsuToml, type PsuToml, type PsuTomlChanges, readPsuToml } from '@ps2/project';
import { useMemo } from 'preact/hooks';
import { attempt, type Outcome } from '../../controls/tasks';
import type { Change, OpenFile } from '../../session/session';
import { withText } from '../text/file-text';

/** What an open psu.toml says. */
export function useToml(file: OpenFile | undefined): Outcome<PsuToml> {
  const bytes = file?.bytes.value;
  return useMemo(() => (bytes ? attempt(() => readPsuToml(bytes)) : {}), [bytes]);
}

/** The change that sets keys of a psu.toml and keeps its comments. Throws if the result would not be valid. */
export function tomlChange(file: OpenFile, changes: PsuTomlChanges): Change {
  const text = editPsuToml(file.bytes.value, changes);
  readPsuToml(text);
  return [file, withText(file.bytes.value, text)];
}
