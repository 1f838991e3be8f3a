/** Controls, lone surrogates and what Windows forbids. Ranges, since `\p{...}` would load Unicode tables at start-up. */
const UNSAFE = /[^ -~\xa0-\ud7ff\ue000-\u{10ffff}]|["*/:<>?\\|]/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³])\s*(\.|$)/;

/** A name from inside a file, made safe as one path segment on every OS. A name that is already safe is unchanged. */
export function safeFileName(name: string): string {
  const safe = name
    .replace(UNSAFE, '_')
    // Windows drops trailing dots and spaces; this also defuses "." and "..".
    .replace(/[. ]+$/, (tail) => '_'.repeat(tail.length));
  return safe === '' || WINDOWS_DEVICE.test(safe.toLowerCase()) ? `_${safe}` : safe;
}

/** Safe names for one folder, distinct even where case is ignored: a clash gets `-2`, `-3` before its extension. */
export function uniqueFileNames(names: readonly string[], reserved: readonly string[] = []): string[] {
  const fold = (name: string): string => name.normalize('NFC').toLowerCase();
  const taken = new Set(reserved.map(fold));
  const nextNumber = new Map<string, number>();
  return names.map(safeFileName).map((wanted) => {
    const dot = wanted.lastIndexOf('.');
    const [stem, extension] = dot > 0 ? [wanted.slice(0, dot), wanted.slice(dot)] : [wanted, ''];
    let name = wanted;
    let number = nextNumber.get(fold(wanted)) ?? 2;
    while (taken.has(fold(name))) name = `${stem}-${number++}${extension}`;
    nextNumber.set(fold(wanted), number);
    taken.add(fold(name));
    return name;
  });
}
