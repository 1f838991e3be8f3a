// A stamp is a run of ciphertext that never changes under one keystream, so it names the key. It is written in base64.

/** How many bytes the stamp of each kind of key has. */
export const STAMP_SIZES = { save: 8, video: 16 } as const;

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** The stamp whose bytes open `bytes`. */
export function formatStamp(bytes: Uint8Array, kind: keyof typeof STAMP_SIZES): string {
  const stamp = bytes.subarray(0, STAMP_SIZES[kind]);
  let text = '';
  for (let at = 0; at < stamp.length; at += 3) {
    const group = (stamp[at] << 16) | ((stamp[at + 1] ?? 0) << 8) | (stamp[at + 2] ?? 0);
    for (let digit = 0; digit < 4; digit++) {
      text += at + digit <= stamp.length ? DIGITS[(group >> (18 - 6 * digit)) & 63] : '=';
    }
  }
  return text;
}
