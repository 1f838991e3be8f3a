import { isTerminal, write } from './terminal';

const WIDTH = 24;

/** Draws a progress bar on standard error, if that is a terminal. The next line printed overwrites it. */
export function showProgress(done: number, total: number): void {
  if (total < 2 || !isTerminal(2)) return;
  const bar = '#'.repeat(Math.floor((done / total) * WIDTH)).padEnd(WIDTH, '.');
  write(2, `[${bar}] ${done}/${total}\r`);
}

/** Removes the progress bar, so that a shorter line can take its place. */
export function clearProgress(total: number): void {
  if (total >= 2 && isTerminal(2)) write(2, '\x1b[2K');
}
