import { statSync } from 'node:fs';
import { SavekitError } from '@savekit/bytes';
import { errnoOf } from './fs-error';

/** What tells a file from all others, whatever the path to it; undefined if it cannot be reached. */
function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch (error) {
    if (errnoOf(error) === undefined) throw error;
    return undefined;
  }
}

/** Throws if an output is an input or, through a link, another output. Not even `--force` allows that. */
export function assertDistinctOutputs(inputs: readonly string[], outputs: readonly string[]): void {
  const taken = new Map(inputs.map((input) => [identityOf(input), `the input ${input}`]));
  for (const output of outputs) {
    const identity = identityOf(output);
    if (identity !== undefined && taken.has(identity)) {
      const message = `writing it would replace ${taken.get(identity)}`;
      throw new SavekitError('output-exists', message, { path: output, hint: 'choose another name or folder' });
    }
    taken.set(identity, `the output ${output}`);
  }
}
