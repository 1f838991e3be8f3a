import { SavekitError, toFinding } from '@savekit/bytes';
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { report } from './output/report';
import { printable, write } from './output/terminal';

/** Gives a command its arguments, options, help and action. */
export type DefineCommand = (command: Command) => void;

/** A subcommand, whose code is loaded only when it is run. */
export interface Subcommand {
  /** One line for the parent's help. */
  readonly summary: string;
  readonly load: () => Promise<{ readonly define: DefineCommand }>;
}

/** A whole command-line program. */
export interface Program {
  readonly name: string;
  readonly version: string;
  readonly description: string;
  /** Defines what the program does when no subcommand is named, and its examples. */
  readonly define: DefineCommand;
  readonly subcommands?: Readonly<Record<string, Subcommand>>;
}

const USAGE = 'wrong-usage';

/** The error for arguments that make no sense together. It ends the program with exit code 2. */
export function usageError(message: string, hint?: string): SavekitError {
  return new SavekitError(USAGE, message, { hint });
}

/** Makes the program exit with code 1 when it ends, for a failure that has already been reported. */
export function markFailed(): void {
  process.exitCode = 1;
}

/** Ends a command's help with example command lines. */
export function addExamples(command: Command, examples: readonly string[]): Command {
  return command.addHelpText('after', `\nExamples:\n${examples.map((example) => `  ${example}`).join('\n')}`);
}

/** A parser for an option that takes a whole number from `min` to `max`. */
export function integerOption(min: number, max: number): (typed: string) => number {
  return (typed) => {
    const value = /^[+-]?\d+$/.test(typed.trim()) ? Number(typed) : Number.NaN;
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

async function assemble(program: Program, args: readonly string[]): Promise<Command> {
  const root = new Command(program.name)
    .description(program.description)
    .version(program.version)
    .enablePositionalOptions()
    .showHelpAfterError('  hint: add --help to see the usage')
    .exitOverride()
    .configureOutput({
      writeOut: (text) => write(1, text),
      writeErr: (text) => write(2, text),
      outputError: (text, send) => send(text.split('\n').map(printable).join('\n')),
    });
  program.define(root);
  for (const [name, { summary, load }] of Object.entries(program.subcommands ?? {})) {
    const command = root.command(name).description(summary);
    if (args.includes(name)) (await load()).define(command);
  }
  return root;
}

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof SavekitError) {
    report(toFinding(error));
    return error.code === USAGE ? 2 : 1;
  }
  if (process.env.SAVEKIT_DEBUG) throw error;
  report({
    severity: 'error',
    message: `unexpected failure: ${error instanceof Error ? error.message : String(error)}`,
    hint: 'this is a bug in Savekit; run again with SAVEKIT_DEBUG=1 and report what it prints',
  });
  return 1;
}

/** Runs a program on the process's arguments. Exit code 0 is success, 1 bad input or a failed check, 2 wrong usage. */
export async function runProgram(program: Program): Promise<void> {
  const args = process.argv.slice(2);
  try {
    const root = await assemble(program, args);
    await root.parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = exitCodeFor(error);
  }
}
