/** Not built yet. */
export function define(): void {}
