import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { SavekitError } from '@savekit/bytes';
import { errnoOf } from '@savekit/cli-kit';
import { CONTENT_SECURITY_POLICY, type Failure } from '../protocol';
import { answerApi, json, type Reply } from './api';
import { assertOwnSite, assertToken } from './guard';
import type { ServedFolder } from './served-folder';

/** What to serve, and where. */
export interface ServeOptions {
  readonly folder: ServedFolder;
  /** The folder of the built app. */
  readonly app: string;
  readonly port: number;
}

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webmanifest': 'application/manifest+json',
};

const STATUSES: Readonly<Record<string, number>> = {
  'wrong-token': 401,
  'wrong-host': 403,
  'wrong-origin': 403,
  'outside-root': 403,
  'not-found': 404,
  'cannot-read': 404,
  'file-changed': 409,
  'too-large': 413,
};

const HEADERS = {
  'content-security-policy': `${CONTENT_SECURITY_POLICY}; frame-ancestors 'none'`,
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'cache-control': 'no-store',
};

/** The app's files by URL. Only these are served, so no part of a URL is ever used as a path. */
function listApp(app: string): Map<string, string> {
  const names = readdirSync(app, { recursive: true, encoding: 'utf8' }).filter((name) => extname(name) in TYPES);
  const files = new Map(names.map((name) => [`/${name.replaceAll(sep, '/')}`, join(app, name)]));
  return files.set('/', join(app, 'index.html'));
}

function failure(error: unknown): Reply {
  if (!(error instanceof SavekitError)) {
    return json({ code: 'failed', message: `the request failed: ${String(error)}` } satisfies Failure, 500);
  }
  const { code, message, hint } = error;
  return json({ code, message, hint } satisfies Failure, STATUSES[code] ?? 400);
}

function send(response: ServerResponse, { status = 200, type, body, headers }: Reply): void {
  response.writeHead(status, { ...HEADERS, ...headers, 'content-type': type }).end(body);
}

/** Serves the app and the folder on 127.0.0.1. Gives the address, which holds this run's token. */
export async function serve({ folder, app, port }: ServeOptions): Promise<string> {
  const token = randomBytes(24).toString('base64url');
  const appFiles = listApp(app);

  async function answer(request: IncomingMessage): Promise<Reply> {
    assertOwnSite(request);
    const url = new URL(`http://127.0.0.1${request.url?.startsWith('/') ? request.url : '/'}`);
    // The app's own files are the same for everyone. All else needs the token.
    const file = request.method === 'GET' && appFiles.get(url.pathname);
    if (file) return { type: TYPES[extname(file)], body: readFileSync(file) };
    assertToken(request, token);
    return answerApi(request, url, folder);
  }

  const server = createServer(async (request, response) => send(response, await answer(request).catch(failure)));
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    const cause =
      errnoOf(error) === 'EADDRINUSE' ? 'another program is using it' : `the system reports ${errnoOf(error)}`;
    const hint = 'choose another with --port, or leave it out to take any free one';
    throw new SavekitError('cannot-listen', `cannot use port ${port}: ${cause}`, { hint });
  }
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`;
}
