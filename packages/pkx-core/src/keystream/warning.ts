import type { Finding } from '@savekit/bytes';

/** A warning about a backup as a whole. */
export function warning(code: string, message: string, hint: string): Finding {
  return { severity: 'warning', code, message, hint, path: '' };
}
