import type { Finding } from '@savekit/bytes';
import { reportFileFindings, warn } from '@savekit/cli-kit';
import { hintFor } from '../hints';

/** A damaged save can have a bad checksum in each of fifty blocks. */
const MAX_WARNINGS_OF_A_KIND = 3;

/** Prints findings about a file. A place that the message already names is not repeated before it. */
export function reportFindings(file: string, findings: readonly Finding[]): void {
  const reword = (finding: Finding): Finding => {
    const path = finding.message.includes(finding.path) ? '' : finding.path;
    return { ...finding, path, hint: hintFor(finding) };
  };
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
