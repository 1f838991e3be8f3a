import { join } from 'node:path';
import { toFinding, withDetails } from '@savekit/bytes';
import { assertDistinctOutputs } from '../files/distinct';
import { uniqueFileNames } from '../files/names';
import { assertCanWrite, writeOutput } from '../files/write';
import { report } from '../output/report';
import { inform, print } from '../output/terminal';
import { markFailed } from '../program';
import { pickSaves } from './pick';
import type { CardSystem, ForceFlag } from './system';

/** The flags of `export`. */
export interface ExportFlags extends ForceFlag {
  readonly output: string;
  readonly to: string;
}

/** `export`. A save that cannot be read is reported and fails the command, but does not hold back the others. */
export async function exportSaves<Save, Flags>(
  system: CardSystem<Save, Flags>,
  path: string,
  names: readonly string[],
  flags: Flags & ExportFlags,
): Promise<void> {
  const card = await system.open(path, flags);
  const chosen = withDetails({ path }, () => (names.length > 0 ? pickSaves(card.saves(), names) : card.saves()));
  if (chosen.length === 0) inform(`${path} has no saves to export`);

  const files = [];
  for (const stored of chosen) {
    try {
      files.push(await system.exportSave(stored.read(), flags.to));
    } catch (error) {
      const finding = toFinding(error);
      report({ ...finding, path, message: `cannot export "${stored.name}": ${finding.message}` });
      markFailed();
    }
  }

  const targets = uniqueFileNames(files.map(({ name }) => name)).map((name) => join(flags.output, name));
  if (flags.force) assertDistinctOutputs([path], targets);
  for (const target of targets) assertCanWrite(target, flags);
  for (const [index, target] of targets.entries()) {
    writeOutput(target, files[index].bytes, { force: flags.force, reproducible: true });
  }
  print(...targets);
}
