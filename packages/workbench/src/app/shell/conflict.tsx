import type { JSX } from 'preact';
import { displayPath, nameOf } from '../files/files';
import { download } from '../files/transfer';
import type { OpenFile, Session } from '../session/session';

/** Offers a file's edited bytes as a download, the way out when it cannot be saved. */
export function DownloadMine({ file }: { readonly file: OpenFile }): JSX.Element {
  return (
    <button type="button" onClick={() => download(nameOf(file.path), file.bytes.value)}>
      Download my {nameOf(file.path)}
    </button>
  );
}

/** Asks what to do about a file that changed on disk while it had unsaved edits. */
export function Conflict({ session, file }: { readonly session: Session; readonly file: OpenFile }): JSX.Element {
  return (
    <div class="notice warning" role="alert">
      <p>
        <strong>{displayPath(file.path)}</strong> has changed on disk since you opened it.
      </p>
      <div class="row">
        <button type="button" onClick={() => session.resolve(file, 'theirs')}>
          Load it and drop my edits
        </button>
        <button type="button" onClick={() => session.resolve(file, 'mine')}>
          Keep my edits
        </button>
        <DownloadMine file={file} />
      </div>
    </div>
  );
}
