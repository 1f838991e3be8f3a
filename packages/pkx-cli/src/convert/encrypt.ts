import { addExamples, type Command } from '@savekit/cli-kit';
import { defineCipher } from './cipher';

/** `pkx encrypt`. */
export function define(command: Command): void {
  addExamples(defineCipher(command, true), ['pkx encrypt pikachu.pk7', 'pkx encrypt pikachu.bin -o pikachu.ek7']);
}
