import type { IncomingMessage } from 'node:http';
import { SavekitError } from '@savekit/bytes';
import { MAX_FILE_BYTES } from '../protocol';
import type { ServedFolder } from './served-folder';

/** What to send back. */
export interface Reply {
  readonly status?: number;
  readonly type: string;
  readonly body: Uint8Array | string;
  readonly headers?: Readonly<Record<string, string>>;
}

const BINARY = 'application/octet-stream';

/** A reply of JSON. */
export function json(value: unknown, status = 200): Reply {
  return { status, type: 'application/json', body: JSON.stringify(value) };
}

async function readBody(request: IncomingMessage): Promise<Uint8Array> {
  // Node ends a body at its stated length, and fails if the connection ends first.
  if (!(Number(request.headers['content-length']) <= MAX_FILE_BYTES)) {
    throw new SavekitError('too-large', `a file must state its length, of at most ${MAX_FILE_BYTES / 2 ** 20} MB`);
  }
  const pieces: Buffer[] = [];
  for await (const piece of request) pieces.push(piece);
  return Buffer.concat(pieces);
}

function readFile(folder: ServedFolder, path: string, first: string | null): Reply {
  if (first !== null && /^\d+$/.test(first)) return { type: BINARY, body: folder.readStart(path, Number(first)) };
  const { bytes, version } = folder.read(path);
  return { type: BINARY, body: bytes, headers: { etag: version } };
}

/** Answers a request under /api/, as protocol.ts describes. */
export async function answerApi(request: IncomingMessage, url: URL, folder: ServedFolder): Promise<Reply> {
  const path = url.searchParams.get('path') ?? '';
  switch (`${request.method} ${url.pathname}`) {
    case 'GET /api/root':
      return json(folder.describe());
    case 'GET /api/folder':
      return json(folder.list(path));
    case 'GET /api/file':
      return readFile(folder, path, url.searchParams.get('first'));
    case 'PUT /api/file':
      return json(folder.write(path, await readBody(request), request.headers['if-match']));
    default:
      throw new SavekitError('not-found', 'there is no such route');
  }
}
