// Any web page that the user visits can send requests to 127.0.0.1. These checks keep all but our own out.

import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { SavekitError } from '@savekit/bytes';
import { TOKEN_HEADER } from '../protocol';

const HINT = 'open the address that savekit printed';

/** Refuses another Host, which is how DNS rebinding arrives, and any Origin but our own. */
export function assertOwnSite({ headers, socket }: IncomingMessage): void {
  const hosts = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!hosts.includes(headers.host ?? '')) {
    throw new SavekitError('wrong-host', 'the request names another host', { hint: HINT });
  }
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`) {
    throw new SavekitError('wrong-origin', 'the request comes from another site', { hint: HINT });
  }
}

/** Refuses a request without this run's token. */
export function assertToken({ headers }: IncomingMessage, token: string): void {
  const [given, wanted] = [String(headers[TOKEN_HEADER] ?? ''), token].map((text) => Buffer.from(text));
  if (given.length === wanted.length && timingSafeEqual(given, wanted)) return;
  throw new SavekitError('wrong-token', 'this page does not have the token of the running savekit', { hint: HINT });
}
