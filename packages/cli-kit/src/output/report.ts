import { join } from 'node:path';
import type { ErrorDetails, Finding } from '@savekit/bytes';
import { plural } from './table';
import { paint, printable, write } from './terminal';

type Problem = ErrorDetails & Pick<Finding, 'severity' | 'message'>;

function annotation({ severity, message, hint, path, line }: Problem): string {
  const encode = (text: string, reserved: RegExp): string => text.replace(reserved, encodeURIComponent);
  const file = path ? ` file=${encode(printable(path), /[%:,]/g)}${line ? `,line=${line}` : ''}` : '';
  const text = printable(message) + (hint ? `\nhint: ${printable(hint)}` : '');
  return `::${severity}${file}::${encode(text, /[%\n]/g)}\n`;
}

/** Prints an error or warning on standard error: place, cause and fix. Under GitHub Actions it is also annotated. */
export function report(problem: Problem): void {
  const { severity, message, hint, path, line } = problem;
  const label = paint(2, severity === 'error' ? 'red' : 'yellow', `${severity}:`);
  const place = path ? `${path}${line ? `:${line}` : ''}: ` : '';
  write(2, `${label} ${printable(place + message)}\n${hint ? `  hint: ${printable(hint)}\n` : ''}`);
  // The runner reads annotations from both streams; standard output is kept for results.
  if (process.env.GITHUB_ACTIONS === 'true') write(2, annotation(problem));
}

/** Prints a warning on standard error. */
export function warn(message: string, details: ErrorDetails = {}): void {
  report({ ...details, severity: 'warning', message });
}

/** Prints the findings of a check on the folder `root`, whose paths are files inside it. */
export function reportFolderFindings(root: string, findings: readonly Finding[]): void {
  for (const finding of findings) report({ ...finding, path: join(root, finding.path) });
}

/** Prints the findings of a check on `file`, whose paths are places inside it. */
export function reportFileFindings(file: string, findings: readonly Finding[]): void {
  for (const { severity, message, hint, path, line } of findings) {
    const place = path ? `${path}${line ? `:${line}` : ''}: ` : '';
    report({ severity, hint, path: file, line: path ? undefined : line, message: place + message });
  }
}

/** What a check found, in a few words. */
export function verdict(findings: readonly Finding[], wasRepaired = false): string {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const counts = `${plural(errors, 'error')}, ${plural(findings.length - errors, 'warning')}`;
  return `${findings.length === 0 ? 'no problems found' : counts}${wasRepaired ? ' after the repair' : ''}`;
}

/** Whether findings should fail a command: any error, or with `strict` any finding at all. */
export function failsCheck(findings: readonly Finding[], strict = false): boolean {
  return findings.some((finding) => strict || finding.severity === 'error');
}
