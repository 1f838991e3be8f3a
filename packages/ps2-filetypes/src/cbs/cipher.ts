// The RC4 of CodeBreaker saves. It has no key schedule: the state starts as a fixed table.

const START_STATE =
  '5f1f856f31aa3b1821b9ce1c074c9cb481b8ef9859aef926e380a3292d735162' +
  '7c6446f4341af6e1ba3a0d82790a5c1671498eac8c9f351945943f560c91000b' +
  'd7b0dd3966a176521357f3bb4ee5dcf06584b2d6df153c631d8914bdd236feb1' +
  'ca8ba4c69e674737426d6a039270057d962f4090c4f13e3d01f7681ec3fc72b5' +
  '54cfe741e44d835512220978fadea7060823bf0fccc19761c54ae6a011c2ea74' +
  '0287d5d19db77e386053958d2577105e9b7fd86edaa22e204fcd8fcbbe5ae0ed' +
  '2c9ad4e2afd0a9e8ad7abca8f2eeebf5a69928246c2b755df8d38617fbc07bb3' +
  '58dbc74bff0450e98869c92aabfd5b1b8ad9ec27440e33c86b933248b63043a5';

/** Encrypts or decrypts the body of a CBS; the two are the same. */
export function applyCipher(bytes: Uint8Array): Uint8Array {
  const state = new Uint8Array(256).map((_, at) => Number.parseInt(START_STATE.slice(at * 2, at * 2 + 2), 16));
  const result = new Uint8Array(bytes.length);
  for (let at = 0, j = 0; at < bytes.length; at++) {
    const i = (at + 1) & 0xff;
    const swapped = state[i];
    j = (j + swapped) & 0xff;
    state[i] = state[j];
    state[j] = swapped;
    result[at] = bytes[at] ^ state[(state[i] + swapped) & 0xff];
  }
  return result;
}
