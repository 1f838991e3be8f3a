import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { Problem } from '../../controls/problem';
import { attempt, Pending, useLoad } from '../../controls/tasks';
import { nameOf } from '../../files/files';
import type { OpenFile } from '../../session/session';
import type { Project } from '../folder/use-project';
import type { Place } from '../views';
import { textOf, withText } from './file-text';

/** Typing with no pause this long is one step of undo. */
const PAUSE_MILLISECONDS = 2000;

interface Props {
  readonly project: Project;
  readonly file: OpenFile;
  readonly place: Place;
}

/** One of a project's files as text, with its findings underlined. */
export function FileEditor({ project, file, place }: Props): JSX.Element {
  const name = nameOf(file.path);
  const editor = useLoad(() => import('./editor'), []);
  const typing = useRef({ started: 0, last: 0 });
  const isAboutThis = ({ path }: { path: string }): boolean => path.toLowerCase() === name.toLowerCase();
  const findings = useMemo(() => project.findings.filter(isAboutThis), [project.built, name]);
  const text = attempt(() => textOf(file.bytes.value));

  const edit = (edited: string): void => {
    const now = Date.now();
    const { started, last } = typing.current;
    typing.current = { started: now - last > PAUSE_MILLISECONDS ? now : started, last: now };
    const mergeKey = `${file.path} ${typing.current.started}`;
    project.session.commit(`typing in ${name}`, [[file, withText(file.bytes.value, edited)]], mergeKey);
  };
  if (text.value === undefined) return <Problem error={text.error} />;
  if (!editor.value) return <Pending load={editor} />;
  return <editor.value.default name={name} text={text.value} onEdit={edit} findings={findings} target={place} />;
}
