import type { JSX } from 'preact';
import { Pending, useLoad } from '../../controls/tasks';
import { files } from '../../files/files';
import { FileEditor } from '../text/file-editor';
import type { Place } from '../views';
import { type Project, useProjectFile } from './use-project';

const MAX_TEXT_BYTES = 2 ** 20;

interface Props {
  readonly project: Project;
  readonly place: Place;
}

function TextFile({ project, place }: Props): JSX.Element {
  const file = useProjectFile(project, place.name);
  if (!file.value) return <Pending load={file} />;
  return <FileEditor project={project} file={file.value} place={place} />;
}

async function isSmallText({ path, session }: Project, name: string): Promise<boolean> {
  const start =
    session.find(`${path}/${name}`)?.bytes.value ?? (await files.readStart(`${path}/${name}`, MAX_TEXT_BYTES + 1));
  return start.length <= MAX_TEXT_BYTES && !start.includes(0);
}

/** A file that has no view of its own. Text can be edited. */
export function OtherFile({ project, place }: Props): JSX.Element {
  const isText = useLoad(() => isSmallText(project, place.name), [place.name]);
  if (isText.value === undefined) return <Pending load={isText} />;
  if (isText.value) return <TextFile project={project} place={place} />;
  return (
    <p class="muted pending">
      {place.name} is binary, or too large to edit here. To replace it, add a file of the same name.
    </p>
  );
}
