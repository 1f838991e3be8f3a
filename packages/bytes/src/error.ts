/** Where a problem lies and what to do about it. */
export interface ErrorDetails {
  /** What the user can do to fix it. */
  readonly hint?: string | undefined;
  /** The file at fault, or a path inside an archive or card. */
  readonly path?: string | undefined;
  /** The line at fault in a text file, from 1. */
  readonly line?: number | undefined;
  /** The configuration key or field at fault. */
  readonly key?: string | undefined;
  /** The byte offset at fault in binary data. */
  readonly offset?: number | undefined;
}

/** One result of a check. An `error` means that the data cannot be used as it is. */
export interface Finding extends ErrorDetails {
  readonly severity: 'error' | 'warning';
  /** Stable and kebab-case, for programs to match on. */
  readonly code: string;
  readonly message: string;
  /** What the finding is about, inside the thing checked; empty for the thing as a whole. */
  readonly path: string;
}

const BRAND = Symbol.for('savekit.error');

/** The error that every Savekit library throws for bad input. Match on `code`; show `message` and `hint`. */
export class SavekitError extends Error implements ErrorDetails {
  override readonly name: string = 'SavekitError';
  /** Stable and kebab-case, for programs to match on. */
  readonly code: string;
  declare readonly hint?: string;
  declare readonly path?: string;
  declare readonly line?: number;
  declare readonly key?: string;
  declare readonly offset?: number;

  constructor(code: string, message: string, details: ErrorDetails = {}) {
    super(message);
    this.code = code;
    Object.assign(this, presentDetails(details));
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Each package bundles its own copy of this class, so `instanceof` goes by a shared brand. */
  static override [Symbol.hasInstance](value: unknown): value is SavekitError {
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}

function presentDetails({ hint, path, line, key, offset }: ErrorDetails): ErrorDetails {
  const entries = Object.entries({ hint, path, line, key, offset });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/**
 * Runs `work`; a Savekit error that it throws gains the details that it lacks, such as the file's path.
 * Details that are costly to find can be given as a function.
 */
export function withDetails<T>(details: ErrorDetails | (() => ErrorDetails), work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SavekitError)) throw error;
    const known = typeof details === 'function' ? details() : details;
    throw new SavekitError(error.code, error.message, { ...known, ...presentDetails(error) });
  }
}

/** Turns a caught Savekit error into a finding, for checks that must not throw. Anything else is a bug and is rethrown. */
export function toFinding(error: unknown, path = '', severity: Finding['severity'] = 'error'): Finding {
  if (!(error instanceof SavekitError)) throw error;
  return { severity, code: error.code, message: error.message, ...presentDetails(error), path: error.path ?? path };
}

/** What `work` gives, or `fallback` if it throws a Savekit error. Anything else is a bug and is rethrown. */
export function orElse<T>(fallback: T, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof SavekitError) return fallback;
    throw error;
  }
}
