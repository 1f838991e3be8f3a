import { type FileKind, type RepairOptions, repairSave } from '@pkx/core';
import { type Finding, SavekitError, toFinding } from '@savekit/bytes';
import {
  addExamples,
  type Command,
  failsCheck,
  markFailed,
  print,
  printJson,
  usageError,
  verdict,
} from '@savekit/cli-kit';
import { addEditOptions, choiceOption, gameOption, inputFormatOption } from '../flags';
import { aboutFile, nameNumbers } from '../hints';
import { type Input, openInput, recognise } from '../input/open';
import { describeFinding, reportFindings } from '../output/findings';
import { type StoreFlags, storeResult } from '../output/store';
import { findingsIn } from './findings';

interface CheckFlags extends StoreFlags, RepairOptions {
  readonly repair?: boolean;
  readonly strict?: boolean;
  readonly json?: boolean;
}

interface Result {
  readonly kind?: FileKind;
  readonly findings: readonly Finding[];
  readonly mended?: readonly Finding[];
  readonly lost?: readonly Finding[];
}

function repair(input: Input, flags: CheckFlags): Result {
  if (input.kind !== 'save') {
    throw new SavekitError('wrong-kind', 'only a save can be repaired', { hint: 'export or copy the file again' });
  }
  const { bytes, mended, lost } = repairSave(input.data, flags);
  const findings = findingsIn(recognise(input.path, input.withData(bytes), flags));
  const lines = mended.map((finding) => `Mended: ${describeFinding(finding)}`);
  const summary = storeResult(input, bytes, flags);
  if (!flags.json) {
    print(...lines, summary);
    // The rest of what was lost is still among the findings.
    reportFindings(
      input.path,
      lost.filter(({ code }) => code === 'latest-copy-lost'),
    );
  }
  return { kind: input.kind, findings, mended, lost };
}

async function checkFile(path: string, flags: CheckFlags): Promise<Result> {
  let findings: Finding[] = [];
  try {
    const input = openInput(path, flags);
    findings = findingsIn(input);
    const wantsRepair = flags.repair && (findings.length > 0 || flags.output !== undefined);
    return wantsRepair ? await aboutFile(path, () => repair(input, flags)) : { kind: input.kind, findings };
  } catch (error) {
    const failure = toFinding(error);
    return { findings: [...findings, { ...failure, path: failure.path === path ? '' : failure.path }] };
  }
}

const withNames = async (finding: Finding): Promise<Finding> => ({
  ...finding,
  message: await nameNumbers(finding.message),
});

async function check(paths: readonly string[], flags: CheckFlags): Promise<void> {
  if ((flags.output !== undefined || flags.keep) && (!flags.repair || paths.length > 1)) {
    throw usageError('--output and --keep go with --repair and one save');
  }
  const results = [];
  for (const path of paths) {
    const result = await checkFile(path, flags);
    const ok = !failsCheck(result.findings, flags.strict);
    if (!ok) markFailed();
    results.push({ path, ok, ...result });
    if (flags.json) continue;
    reportFindings(path, await Promise.all(result.findings.map(withNames)));
    print(`${path}: ${verdict(result.findings, result.mended !== undefined)}`);
  }
  if (flags.json) printJson({ ok: results.every(({ ok }) => ok), results });
}

/** `pkx check`. */
export function define(command: Command): void {
  command
    .argument('<files...>', 'Pokémon, saves, wonder cards, banks or keys')
    .option('--repair', 'give a save fresh checksums, so that its game loads it')
    .addOption(choiceOption('--keep <copy>', "which of a save's two copies a repair keeps", ['latest', 'backup']))
    .option('--strict', 'fail on warnings too')
    .option('--json', 'print one JSON object')
    .addOption(inputFormatOption())
    .addOption(gameOption())
    .action(check);
  addEditOptions(command);
  addExamples(command, ['pkx check *.pk7', 'pkx check platinum.dsv --repair']);
}
