// The files of the folder that `savekit` serves.

import { SavekitError } from '@savekit/bytes';
import { type Failure, type Root, TOKEN_HEADER } from '../../protocol';
import type { Store } from './store';

const TOKEN_KEY = 'savekit-token';

/** Moves the token out of the address, where it would be kept in the history, to storage that ends with the tab. */
function takeToken(): string | null {
  const given = new URLSearchParams(location.search).get('token');
  try {
    if (given === null) return sessionStorage.getItem(TOKEN_KEY);
    sessionStorage.setItem(TOKEN_KEY, given);
    history.replaceState(null, '', location.pathname + location.hash);
  } catch {
    // Storage is blocked, so the token has to stay in the address.
  }
  return given;
}

const token = takeToken();

/** Whether `savekit` is serving files. Otherwise this is the static page. */
export const isServed: boolean = token !== null;

async function ask(route: string, query: Record<string, string>, init: RequestInit = {}): Promise<Response> {
  const headers = { ...init.headers, [TOKEN_HEADER]: token ?? '' };
  const response = await fetch(`/api/${route}?${new URLSearchParams(query)}`, { ...init, headers }).catch(() => {
    throw new SavekitError('no-server', 'savekit is no longer running', {
      hint: 'download any unsaved work from this page, then start it again',
    });
  });
  if (response.ok) return response;
  const { code, message, hint }: Failure = await response.json();
  throw new SavekitError(code, message, { hint, path: query.path });
}

const bytesOf = async (response: Response): Promise<Uint8Array> => new Uint8Array(await response.arrayBuffer());

/** What is being served. */
export async function describeRoot(): Promise<Root> {
  return (await ask('root', {})).json();
}

/** The served files. */
export const disk: Store = {
  list: async (path) => (await ask('folder', { path })).json(),
  async read(path) {
    const response = await ask('file', { path });
    return { bytes: await bytesOf(response), version: response.headers.get('etag') ?? '' };
  },
  readStart: async (path, count) => bytesOf(await ask('file', { path, first: String(count) })),
  async write(path, bytes, version) {
    const body = new Blob([new Uint8Array(bytes)]);
    return (
      await ask('file', { path }, { method: 'PUT', body, headers: version ? { 'if-match': version } : {} })
    ).json();
  },
};
