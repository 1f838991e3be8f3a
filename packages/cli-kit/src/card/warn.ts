import type { Finding } from '@savekit/bytes';
import { reportFileFindings } from '../output/report';

/** Prints a card's findings as warnings, for a command that goes on in spite of them. */
export function warnOfFindings(card: string, findings: readonly Finding[]): void {
  const warnings = findings.map((finding): Finding => ({ ...finding, severity: 'warning' }));
  reportFileFindings(card, warnings);
}
