import { usageError } from '@savekit/cli-kit';

/** One `field=value` argument. */
export interface Assignment {
  readonly field: string;
  readonly value: string;
}

/** Splits each argument at its first `=`, so that a value may hold more. */
export function parseAssignments(typed: readonly string[]): Assignment[] {
  const seen = new Set<string>();
  return typed.map((argument) => {
    const at = argument.indexOf('=');
    const field = argument.slice(0, Math.max(at, 0)).trim();
    if (field === '') {
      throw usageError(`"${argument}" is not field=value`, 'quote a value that has spaces: "moves.1=Ice Beam"');
    }
    if (seen.has(field.toLowerCase())) throw usageError(`${field} is set twice`);
    seen.add(field.toLowerCase());
    return { field, value: argument.slice(at + 1) };
  });
}
