import { SavekitError } from '@savekit/bytes';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Glyph } from '../controls/glyph';
import { Problem } from '../controls/problem';
import { announce } from '../controls/status';
import { useAction } from '../controls/tasks';
import { isOnDisk, nameOf } from '../files/files';
import type { OpenFile, Session } from '../session/session';
import { Conflict, DownloadMine } from './conflict';
import { Help, type HelpRow } from './help';
import { hasUnsavedWork, hrefOf } from './route';
import { useShortcuts } from './shortcuts';

interface Props {
  readonly title: string;
  readonly subtitle?: string;
  /** This screen's own controls, for the help overlay. */
  readonly help: readonly HelpRow[];
  /** With a session, the bar has undo, redo and save, and leaving unsaved work asks first. */
  readonly session?: Session;
  /** More buttons for the bar. */
  readonly actions?: ComponentChildren;
  readonly children: ComponentChildren;
}

async function saveAndSay(session: Session): Promise<void> {
  const outcomes = (await session.save()).map(({ path, backup }) =>
    isOnDisk(path)
      ? `Saved ${nameOf(path)}${backup ? `; the old one is ${backup}` : ''}.`
      : `Downloaded ${nameOf(path)}.`,
  );
  if (outcomes.length > 0) announce(outcomes.join(' '));
}

/** Whether a save failed over a conflict that the user has since resolved. */
function isSettled(error: unknown, files: readonly OpenFile[]): boolean {
  return error instanceof SavekitError && error.code === 'conflict' && !files.some((file) => file.conflict.value);
}

function EditButtons({ session, onSave }: { readonly session: Session; readonly onSave: () => void }): JSX.Element {
  const { undoLabel, redoLabel } = session;
  return (
    <>
      <button
        type="button"
        class="quiet"
        aria-label="Undo"
        title={`Undo ${undoLabel ?? ''}`}
        disabled={!undoLabel}
        onClick={() => session.undo()}
      >
        <Glyph name="undo" />
      </button>
      <button
        type="button"
        class="quiet"
        aria-label="Redo"
        title={`Redo ${redoLabel ?? ''}`}
        disabled={!redoLabel}
        onClick={() => session.redo()}
      >
        <Glyph name="redo" />
      </button>
      <button type="button" class="primary" disabled={!session.isDirty.value} onClick={onSave}>
        Save
      </button>
    </>
  );
}

/** The frame of every screen: its bar, its help, and the saving of its session. */
export function Screen({ title, subtitle, help, session, actions, children }: Props): JSX.Element {
  const [showsHelp, setShowsHelp] = useState(false);
  const saving = useAction();
  const heading = useRef<HTMLHeadingElement>(null);
  const openFiles = session?.files.value ?? [];
  const isDirty = session?.isDirty.value ?? false;
  const save = (): void => {
    if (session && !saving.isBusy) void saving.run(() => saveAndSay(session));
  };

  useShortcuts({ help: () => setShowsHelp(true), save, undo: () => session?.undo(), redo: () => session?.redo() });
  // A new screen is announced, and Tab starts from its top.
  useLayoutEffect(() => heading.current?.focus(), []);
  useLayoutEffect(() => {
    document.title = `${isDirty ? '• ' : ''}${title}${title === 'Savekit' ? '' : ' – Savekit'}`;
    hasUnsavedWork.value = isDirty;
    return () => {
      hasUnsavedWork.value = false;
    };
  }, [title, isDirty]);

  return (
    <>
      <header class="bar">
        <a class="brand" href={hrefOf('home')} aria-label="Start screen">
          <img src="./icon.svg" alt="" width="32" height="32" />
        </a>
        <div class="bar-title">
          <h1 ref={heading} tabIndex={-1}>
            {title}
          </h1>
          {subtitle && <p class="muted">{subtitle}</p>}
        </div>
        {isDirty && <span class="badge warning">Unsaved</span>}
        <div class="row bar-actions">
          {actions}
          {session && <EditButtons session={session} onSave={save} />}
          <button type="button" class="quiet" aria-label="Help" title="Help (?)" onClick={() => setShowsHelp(true)}>
            <Glyph name="help" />
          </button>
        </div>
      </header>
      <main class="stack">
        {isDirty && saving.error !== undefined && !isSettled(saving.error, openFiles) && (
          <Problem error={saving.error}>
            {openFiles.map(
              (file) => file.isDirty.value && !file.conflict.value && <DownloadMine key={file.path} file={file} />,
            )}
          </Problem>
        )}
        {openFiles.map(
          (file) => session && file.conflict.value && <Conflict key={file.path} session={session} file={file} />,
        )}
        {children}
      </main>
      {showsHelp && <Help rows={help} canEdit={session !== undefined} onClose={() => setShowsHelp(false)} />}
    </>
  );
}
