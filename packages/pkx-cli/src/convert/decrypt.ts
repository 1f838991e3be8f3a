import { addExamples, type Command } from '@savekit/cli-kit';
import { defineCipher } from './cipher';

/** `pkx decrypt`. */
export function define(command: Command): void {
  addExamples(defineCipher(command, false), ['pkx decrypt pikachu.ek7', 'pkx decrypt pikachu.bin -o pikachu.pk7']);
}
