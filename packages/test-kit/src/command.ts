import { spawnSync } from 'node:child_process';
import { repoPath } from './repo';

const PACKAGE_OF = { 'psu-pack': 'psu-pack', pkx: 'pkx-cli', 'gc-card': 'gcn-cli', savekit: 'workbench' } as const;

/** The name of one of our commands. */
export type CommandName = keyof typeof PACKAGE_OF;

/** What a finished process left behind. */
export interface RunResult {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** Where a process runs, what it adds to the environment, and its standard input. */
export interface RunOptions {
  readonly cwd?: string;
  readonly env?: Record<string, string>;
  readonly input?: string | Uint8Array;
}

/** The built script of a command. */
export function commandPath(command: CommandName): string {
  return repoPath(`packages/${PACKAGE_OF[command]}/dist/bin.cjs`);
}

/** Runs Node to its end, without the variables by which a CI host would change our output. */
export function runNode(args: readonly string[], { cwd, env, input }: RunOptions = {}): RunResult {
  const { GITHUB_ACTIONS, SOURCE_DATE_EPOCH, NO_COLOR, ...inherited } = process.env;
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    input,
    env: { ...inherited, ...env },
    encoding: 'utf8',
    maxBuffer: 256 * 1024 * 1024,
    timeout: 100_000,
  });
  return { status, stdout, stderr };
}

/** Runs a built command as a user would. */
export function runCommand(command: CommandName, args: readonly string[], options?: RunOptions): RunResult {
  return runNode([commandPath(command), ...args], options);
}
