import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { orElse, SavekitError } from '@savekit/bytes';
import { editInPlace, readInput, readInto, withFileErrors, withOpenFile, writeOutput } from '@savekit/cli-kit';
import { type Entry, MAX_FILE_BYTES, type Root, type Saved } from '../protocol';

/** Backups beside a project's files would be packed with them. Packing leaves this folder out. */
const BACKUP_FOLDER = '.savekit-backups';

const versionOf = (bytes: Uint8Array): string => `"${createHash('sha256').update(bytes).digest('hex')}"`;

function outside(path: string): SavekitError {
  return new SavekitError('outside-root', `"${path}" is outside what is being served`, {
    hint: 'start savekit on a folder that holds it',
  });
}

function changedOnDisk(cause: string): SavekitError {
  return new SavekitError('file-changed', `the file ${cause}, so it was left alone`, {
    hint: 'load it again, or download your version',
  });
}

/** The only way in which the server touches the user's files: all under one folder, or just one file. */
export class ServedFolder {
  readonly #root: string;
  readonly #onlyFile: string | undefined;

  constructor(path: string) {
    const real = withFileErrors('read', path, () => realpathSync.native(path));
    const isFolder = statSync(real).isDirectory();
    this.#root = isFolder ? real : dirname(real);
    this.#onlyFile = isFolder ? undefined : real;
  }

  describe(): Root {
    return { name: basename(this.#root) || this.#root, file: this.#onlyFile && basename(this.#onlyFile) };
  }

  /** The real place of a path, with every link followed. Throws if that, or a link that leads nowhere, is outside. */
  #locate(path: string): string {
    const parts = path.split('/').filter((part) => part !== '');
    // On Windows a backslash also separates, and a colon names a drive or a hidden stream.
    const forbidden = process.platform === 'win32' ? /[\0\\:]|^[. ]+$/ : /\0|^\.\.?$/;
    if (path.startsWith('/') || parts.some((part) => forbidden.test(part))) throw outside(path);
    let real = this.#root;
    for (const part of parts) {
      real = join(real, part);
      if (!withFileErrors('read', path, () => lstatSync(real, { throwIfNoEntry: false }))) continue;
      if (!existsSync(real)) throw outside(path);
      real = realpathSync.native(real);
      const fromRoot = relative(this.#root, real);
      if (fromRoot.split(sep)[0] === '..' || isAbsolute(fromRoot)) throw outside(path);
    }
    if (this.#onlyFile && real !== this.#onlyFile && real !== this.#root) throw outside(path);
    return real;
  }

  #describeEntry(folder: string, name: string): Entry {
    return orElse<Entry>({ name, kind: 'other', size: 0, modified: 0 }, () => {
      const stats = withFileErrors('read', name, () => statSync(this.#locate(folder ? `${folder}/${name}` : name)));
      const kind = stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other';
      return { name, kind, size: stats.size, modified: stats.mtimeMs / 1000 };
    });
  }

  list(path: string): Entry[] {
    const folder = this.#locate(path);
    const names = this.#onlyFile ? [basename(this.#onlyFile)] : withFileErrors('read', path, () => readdirSync(folder));
    return names.map((name) => this.#describeEntry(path, name));
  }

  read(path: string): { bytes: Uint8Array; version: string } {
    const bytes = readInput(this.#locate(path), MAX_FILE_BYTES);
    return { bytes, version: versionOf(bytes) };
  }

  readStart(path: string, count: number): Uint8Array {
    return withOpenFile(this.#locate(path), MAX_FILE_BYTES, (file, size) =>
      readInto(file, new Uint8Array(Math.min(count, size))),
    );
  }

  /** Replaces the file that had `version`, keeping a backup; with no version, makes a new file. */
  write(path: string, bytes: Uint8Array, version: string | undefined): Saved {
    const real = this.#locate(path);
    if (version === undefined) {
      if (existsSync(real)) throw changedOnDisk('already exists');
      writeOutput(real, bytes);
      return { version: versionOf(bytes) };
    }
    if (!existsSync(real)) throw changedOnDisk('was moved or deleted on disk');
    const current = this.read(path);
    if (current.version !== version) throw changedOnDisk('changed on disk after it was opened');
    const backup = editInPlace(real, bytes, { original: current.bytes, backupFolder: this.#backupFolderFor(real) });
    return { version: versionOf(bytes), backup: backup && relative(dirname(real), backup) };
  }

  #backupFolderFor(real: string): string | undefined {
    const folder = dirname(real);
    const isInSave = readdirSync(folder).some((name) => /^(psu\.toml|icon\.sys)$/i.test(name));
    if (!isInSave || this.#onlyFile) return undefined;
    return this.#locate(relative(this.#root, join(folder, BACKUP_FOLDER)).replaceAll(sep, '/'));
  }
}
