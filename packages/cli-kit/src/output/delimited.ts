import { printable } from './terminal';

function formatCell(cell: string | number | boolean, separator: string): string {
  if (typeof cell !== 'string') return String(cell);
  // A spreadsheet runs a cell that starts like a formula, even in quotes; an apostrophe keeps it text.
  const text = printable(/^\s*[=+\-@＝＋－＠]/.test(cell) ? `'${cell}` : cell);
  return text.includes(separator) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
}

/** CSV or TSV with CRLF line ends. Text that a spreadsheet would take for a formula stays text. */
export function formatDelimited(
  rows: readonly (readonly (string | number | boolean)[])[],
  separator: ',' | '\t' = ',',
): string {
  return rows.map((row) => `${row.map((cell) => formatCell(cell, separator)).join(separator)}\r\n`).join('');
}
