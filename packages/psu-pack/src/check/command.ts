import { statSync } from 'node:fs';
import { checkSave, type Finding, type Ps2Save, sizeOnCard } from '@ps2/filetypes';
import { SavekitError, toFinding } from '@savekit/bytes';
import {
  addExamples,
  type Command,
  failsCheck,
  markFailed,
  plural,
  print,
  printJson,
  report,
  reportFileFindings,
} from '@savekit/cli-kit';
import { archiveFormatOf, readArchive } from '../info/archive';
import { loadProject, projectFolderOf, withProjectPaths } from '../project/load';

interface Flags {
  readonly strict?: boolean;
  readonly skipMissing?: boolean;
  readonly json?: boolean;
}

/** What was found at one path, as `--json` prints it. Name and size are absent if no save could be read. */
interface Result {
  readonly path: string;
  readonly ok: boolean;
  readonly name?: string;
  readonly sizeOnCard?: number;
  readonly findings: readonly Finding[];
}

async function assertNotCard(path: string): Promise<void> {
  if (!(await import('../card/info')).isCardPath(path)) return;
  const hint = 'check it with "psu-pack card check"';
  throw new SavekitError('wrong-kind', 'this is a memory card, not a project or an archive', { path, hint });
}

/** Reads and checks a project or an archive, printing the findings. */
async function inspect(typed: string, flags: Flags): Promise<{ save: Ps2Save; findings: Finding[] }> {
  const path = projectFolderOf(typed);
  if (!archiveFormatOf(path)) await assertNotCard(path);
  if (statSync(path).isDirectory()) {
    const { save, findings } = await loadProject(path, flags);
    const located = withProjectPaths(path, findings);
    for (const finding of located) report(finding);
    return { save, findings: located };
  }
  const save = readArchive(path);
  const findings = checkSave(save);
  reportFileFindings(path, findings);
  return { save, findings };
}

async function checkPath(path: string, flags: Flags): Promise<Result> {
  try {
    const { save, findings } = await inspect(path, flags);
    return { path, ok: !failsCheck(findings, flags.strict), name: save.name, sizeOnCard: sizeOnCard(save), findings };
  } catch (error) {
    const finding = toFinding(error);
    report(finding);
    return { path, ok: false, findings: [finding] };
  }
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const results: Result[] = [];
  for (const path of paths) {
    const result = await checkPath(path, flags);
    results.push(result);
    if (flags.json || result.sizeOnCard === undefined) continue;
    const verdict = result.findings.length === 0 ? 'no problems' : plural(result.findings.length, 'problem');
    print(`${path}: ${verdict}; ${result.name} takes ${result.sizeOnCard / 1024} KB on a card`);
  }
  const ok = results.every((result) => result.ok);
  if (flags.json) printJson({ ok, results });
  if (!ok) markFailed();
}

/** Defines `psu-pack check`. */
export function define(command: Command): void {
  command
    .argument('[path...]', 'project folders or archives', ['.'])
    .option('--strict', 'fail on warnings too')
    .option('--skip-missing', 'warn about an included file that is missing, instead of failing')
    .option('--json', 'print the results as JSON')
    .action(run);
  addExamples(command, ['psu-pack check my-app', 'psu-pack check dist/*.psu --strict']);
}
