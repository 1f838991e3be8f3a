// Running a user's module, and telling whether it succeeded.

import { realpathSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { SavekitError } from '@savekit/bytes';
import { markFailed, report, withFileErrors } from '@savekit/cli-kit';
import { hintFor } from '../hints';

// The bundler turns each `import()` that it can see into `require()`, which cannot load every ES module.
const importModule = new Function('url', 'return import(url)') as (url: string) => Promise<{ default?: unknown }>;

const UNTOUCHED = 'the save was not changed';

/** What a script threw, as an error at the script's own line. */
function scriptError(thrown: unknown, path: string, url: string): SavekitError {
  const stack = thrown instanceof Error ? (thrown.stack ?? '') : '';
  const line = Number.parseInt(stack.split(`${url}:`)[1], 10) || undefined;
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  const advice = thrown instanceof SavekitError ? hintFor(thrown) : undefined;
  return new SavekitError('script-failed', message, {
    path,
    line,
    hint: advice ? `${advice}; ${UNTOUCHED}` : UNTOUCHED,
  });
}

/** Settles once `work` and all that it set going have ended, so that no late change or late error is missed. */
function runToEnd(work: () => Promise<void>): Promise<void> {
  return new Promise((resolve, reject) => {
    let hasReturned = false;
    process.once('uncaughtException', reject);
    process.once('beforeExit', () => {
      if (!hasReturned) reject(new Error('it waits for a promise that never settles'));
      else if (process.exitCode) reject(new Error(`it set the exit code to ${process.exitCode}`));
      else resolve();
    });
    work().then(() => {
      hasReturned = true;
    }, reject);
  });
}

/** Calls the default export of the module at `path`. Throws `script-failed` if anything that it does fails. */
export async function runScript(path: string, parameters: readonly unknown[]): Promise<void> {
  const url = pathToFileURL(withFileErrors('read', path, () => realpathSync(path))).href;
  const loadAndCall = async (): Promise<void> => {
    const { default: script } = await importModule(url);
    if (typeof script !== 'function') {
      throw new Error('it has no default export such as "export default (save) => {…}"');
    }
    await script(...parameters);
  };
  const reportExit = (): void => {
    report({ severity: 'error', path, message: 'it called process.exit', hint: `return instead; ${UNTOUCHED}` });
    markFailed();
  };
  process.once('exit', reportExit);
  try {
    await runToEnd(loadAndCall);
  } catch (thrown) {
    throw scriptError(thrown, path, url);
  } finally {
    process.off('exit', reportExit);
  }
}
