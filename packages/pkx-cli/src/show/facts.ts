import { displayWidth, formatTable } from '@savekit/cli-kit';

/** Something to say, or nothing. */
type Maybe = string | number | false | null | undefined;

/** A label with its value. One without a value is not printed. */
export type Fact = readonly [label: string, value: Maybe];

const isSaid = (value: Maybe): value is string | number => value === 0 || Boolean(value);

/** The parts that have something to say, as one phrase. */
export const phrase = (parts: readonly Maybe[], separator = ', '): string => parts.filter(isSaid).join(separator);

/** Labels and values in two columns. */
export function formatFacts(facts: readonly Fact[]): string[] {
  return formatTable(facts.flatMap(([label, value]) => (isSaid(value) ? [[label, value]] : [])));
}

/** Blocks of lines with a blank line between each and the next. */
export function paragraphs(...blocks: readonly (readonly string[])[]): string[] {
  return blocks.filter((block) => block.length > 0).flatMap((block, index) => (index > 0 ? ['', ...block] : block));
}

/** A heading with lines indented under it; nothing if there are no lines. */
export function section(heading: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [heading, ...lines.map((line) => `  ${line}`)] : [];
}

/** Entries separated by commas, in lines of less than `width` columns. */
export function wrapList(entries: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const entry of entries) {
    const last = lines.pop();
    if (last === undefined) lines.push(entry);
    else if (displayWidth(`${last}, ${entry}`) < width) lines.push(`${last}, ${entry}`);
    else lines.push(`${last},`, entry);
  }
  return lines;
}
