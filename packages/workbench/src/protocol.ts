// What the server and the app agree on. Every request under /api/ carries the run's token.
//
//   GET /api/root                     Root
//   GET /api/folder?path=P            Entry[]
//   GET /api/file?path=P[&first=N]    the bytes, or the first N; ETag is the whole file's version
//   PUT /api/file?path=P              Saved; If-Match holds the version read, and is absent for a new file
//
// Paths use "/" and start at the served folder. A failure answers with a Failure.

/** The request header that carries the token. */
export const TOKEN_HEADER = 'x-savekit-token';

/** Nothing inline, nothing evaluated, and no connection to anywhere else. */
export const CONTENT_SECURITY_POLICY: string = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' blob: data:",
  "connect-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** The largest file that is read or written: a 128 MB PS2 card with ECC, and some room. */
export const MAX_FILE_BYTES: number = 144 * 2 ** 20;

/** The served folder. */
export interface Root {
  readonly name: string;
  /** Set when a single file is served, which is then the only thing that can be read. */
  readonly file?: string;
}

/** One thing directly inside a folder. */
export interface Entry {
  readonly name: string;
  /** `other` is a pipe, a device, or a link that leads nowhere or out of the served folder. */
  readonly kind: 'file' | 'folder' | 'other';
  readonly size: number;
  /** When it last changed, in Unix seconds. */
  readonly modified: number;
}

/** The outcome of writing a file. */
export interface Saved {
  readonly version: string;
  /** The name of the copy that keeps the old contents. */
  readonly backup?: string;
}

/** A Savekit error, as JSON. */
export interface Failure {
  readonly code: string;
  readonly message: string;
  readonly hint?: string | undefined;
}
