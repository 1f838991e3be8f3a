import type { Finding } from '@savekit/bytes';
import { reportFileFindings, warn } from '@savekit/cli-kit';
import { hintFor } from '../hints';

/** A damaged save can have a bad checksum in each of fifty blocks. */
const MAX_WARNINGS_OF_A_KIND = 3;

/** A finding's message, after its place unless the message already names it. */
export function describeFinding({ path, message }: Finding): string {
  return message.includes(path) ? message : `${path}: ${message}`;
}

/** Prints findings about a file. */
export function reportFindings(file: string, findings: readonly Finding[]): void {
  const reword = (finding: Finding): Finding => ({
    ...finding,
    path: '',
    message: describeFinding(finding),
    hint: hintFor(finding),
  });
  reportFileFindings(file, findings.map(reword));
}

/** Prints findings as warnings, for a command that goes on in spite of them. Long runs of one kind are cut short. */
export function warnAbout(file: string, findings: readonly Finding[]): void {
  for (const code of new Set(findings.map((finding) => finding.code))) {
    const alike = findings.filter((finding) => finding.code === code);
    const shown = alike.slice(0, MAX_WARNINGS_OF_A_KIND);
    reportFindings(
      file,
      shown.map((finding) => ({ ...finding, severity: 'warning' })),
    );
    if (shown.length < alike.length) {
      warn(`and ${alike.length - shown.length} more like these`, { path: file, hint: '"pkx check" lists them all' });
    }
  }
}
