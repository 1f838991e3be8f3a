import { withDetails } from '@savekit/bytes';
import { failsCheck, reportFileFindings, verdict } from '../output/report';
import { print, printJson } from '../output/terminal';
import { markFailed } from '../program';
import { reportBackups } from './change';
import type { CardSystem, ChangeFlags, Repair } from './system';
import { warnOfFindings } from './warn';

/** The flags of `check`. */
export interface CheckFlags extends ChangeFlags {
  readonly repair?: boolean;
  readonly strict?: boolean;
  readonly json?: boolean;
}

function printRepair(path: string, { mended, lost }: Repair): void {
  print(...mended.map((finding) => `Mended: ${finding.path ? `${finding.path}: ` : ''}${finding.message}`));
  warnOfFindings(path, lost);
}

/** `check`. It fails if the card, after any repair, has an error. */
export async function checkCard<Save, Flags>(
  system: CardSystem<Save, Flags>,
  path: string,
  flags: Flags & CheckFlags,
): Promise<void> {
  const card = await system.open(path, flags);
  const before = card.check();
  const repair = flags.repair && before.length > 0 ? withDetails({ path }, () => card.repair(flags)) : undefined;
  const findings = repair ? (await system.open(path, flags)).check() : before;
  const ok = !failsCheck(findings, flags.strict);

  if (flags.json) {
    printJson({ ok, results: [{ path, ok, findings, mended: repair?.mended, lost: repair?.lost }] });
  } else {
    if (repair) printRepair(path, repair);
    reportFileFindings(path, findings);
    print(`${path}: ${verdict(findings, repair !== undefined)}`);
  }
  if (repair) reportBackups(repair);
  if (!ok) markFailed();
}
