// Writing results: a new file, or the input again after a backup.

import { beginSaveEdit, checkSave, groupOfFormat, type SaveDraft } from '@pkx/core';
import { equalBytes, type Finding, SavekitError } from '@savekit/bytes';
import { editInPlace, inform, isSameFile, writeOutput } from '@savekit/cli-kit';
import { findingsIn } from '../check/findings';
import { aboutFile } from '../hints';
import { type Input, type InputFlags, recognise } from '../input/open';
import { today } from '../today';
import { warnAbout } from './findings';

/** The flags that `addEditOptions` adds. */
export interface StoreFlags extends InputFlags {
  readonly output?: string | undefined;
  readonly force?: boolean;
  readonly backup?: boolean;
}

const errorsIn = (input: Input): Finding[] => findingsIn(input).filter(({ severity }) => severity === 'error');

/** The last guard: a result must be the same kind of file, with no more errors than it began with. */
function assertSound(input: Input, file: Uint8Array, flags: InputFlags): void {
  const result = recognise(input.path, file, flags);
  const errors = errorsIn(result);
  if (result.kind === input.kind && (errors.length === 0 || errors.length <= errorsIn(input).length)) return;
  const cause = errors[0]?.message ?? 'it is no longer the same kind of file';
  throw new SavekitError('bad-result', `the result would be damaged, so nothing was written: ${cause}`);
}

/** Writes an input's new data to `--output`, or else over the input. Gives a line that says which. */
export function storeResult(input: Input, data: Uint8Array, flags: StoreFlags): string {
  const file = input.withData(data);
  const verify = (bytes: Uint8Array): void => assertSound(input, bytes, flags);
  if (flags.output !== undefined && !isSameFile(flags.output, input.path)) {
    verify(file);
    writeOutput(flags.output, file, flags);
    return `Wrote ${flags.output}`;
  }
  if (equalBytes(file, input.file)) return `${input.path} is unchanged`;
  const backup = editInPlace(input.path, file, { original: input.file, backup: flags.backup, verify });
  if (backup) inform(`Kept a backup at ${backup}`);
  return `Updated ${input.path}`;
}

/** Gives `change` a draft of a save, and returns the sealed result. A damaged save is refused without `--force`. */
export async function editedSave(
  input: Input,
  { force }: StoreFlags,
  change: (draft: SaveDraft) => unknown,
): Promise<Uint8Array> {
  const { draft, finish } = beginSaveEdit(input.data, { force, today: today() });
  warnAbout(input.path, [...input.findings, ...checkSave(input.data)]);
  await aboutFile(input.path, () => change(draft), groupOfFormat(draft.format));
  return finish();
}
