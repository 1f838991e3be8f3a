// Sun, Moon and their sequels sign their block table. The signature is 128 bytes inside block 36:
//
//   00   SHA-256 of the table
//   20   RSA-768 of a message: 88 zeros and the start of a SHA-1, scrambled by AES in CMC mode
//
// The key pair ships in every copy of the games. The block's own checksum counts the signature as zeros.

import { ecb } from '@noble/ciphers/aes.js';
import { sha1 } from '@noble/hashes/legacy.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { concatBytes, copyBytes, equalBytes } from '@savekit/bytes';
import type { Seal } from '../seals';

/** Where the signature is kept. */
export const SIGNATURE = { block: 36, start: 0x100, end: 0x180 };

const DIGEST_SIZE = 0x20;
const MESSAGE_SIZE = 0x60;
const CHECK_SIZE = 8;
const AES_SIZE = 16;

const MODULUS =
  'b61e192091f90a8f76a6eaaa9a3ce58c863f39ae253f037816f5975854e07a9a456601e7c94c29759fe155c064eddfa1' +
  '11443f81ef1a428cf6cd32f9dac9d48e94cfb3f690120e8e6b9111addaf11e7c96208c37c0143ff2bf3d7e831141a973';
const PRIVATE_EXPONENT =
  '775455668fff3cba3026c2d0b26b8085895958341157aeb03b6b0495ee57803e2186eb6cb2eb62a71df18a3c9c657907' +
  '7670961b3a6102dabe5a194ab58c3250aed597fc78978a326db1d7b28dcccb2a3e014edbd397ad33b8f28cd525054251';
const PUBLIC_EXPONENT = '010001';
/** The public key in DER, which salts the AES key. */
const PUBLIC_KEY = `307c300d06092a864886f70d0101010500036b003068026100${MODULUS}0203${PUBLIC_EXPONENT}`;

const toNumber = (bytes: Uint8Array): bigint => BigInt(`0x${bytesToHex(bytes)}`);
const toBytes = (number: bigint, size: number): Uint8Array => hexToBytes(number.toString(16).padStart(2 * size, '0'));

function rsa(message: Uint8Array, exponent: string): Uint8Array {
  const modulus = BigInt(`0x${MODULUS}`);
  const base = toNumber(message);
  let power = 1n;
  for (const bit of BigInt(`0x${exponent}`).toString(2)) {
    power = (power * power) % modulus;
    if (bit === '1') power = (power * base) % modulus;
  }
  return toBytes(power, MESSAGE_SIZE);
}

/** Multiplies by two in GF(2¹²⁸). */
function double(block: bigint): bigint {
  const shifted = BigInt.asUintN(128, block << 1n);
  return block >> 127n ? shifted ^ 0x87n : shifted;
}

/** CBC-mask-CBC: chain forwards, mask every block with the two ends, and chain backwards. */
function scramble(message: Uint8Array, key: Uint8Array): Uint8Array {
  const encrypt = (block: bigint): bigint =>
    toNumber(ecb(key, { disablePadding: true }).encrypt(toBytes(block, AES_SIZE)));
  const chained: bigint[] = [];
  for (let at = 0; at < message.length; at += AES_SIZE) {
    chained.push(encrypt(toNumber(message.subarray(at, at + AES_SIZE)) ^ (chained.at(-1) ?? 0n)));
  }
  const mask = double(chained[0] ^ chained[chained.length - 1]);
  const masked = chained.map((block) => block ^ mask);
  return concatBytes(masked.map((block, index) => toBytes(encrypt(block) ^ (masked[index + 1] ?? 0n), AES_SIZE)));
}

/** What is signed for a table with this digest. */
function messageFor(digest: Uint8Array): Uint8Array {
  const zeros = new Uint8Array(MESSAGE_SIZE - CHECK_SIZE);
  const check = sha1(concatBytes([digest, zeros])).subarray(0, CHECK_SIZE);
  const key = sha1(concatBytes([hexToBytes(PUBLIC_KEY), digest])).subarray(0, AES_SIZE);
  const message = scramble(concatBytes([zeros, check]), key);
  // Without its top bit, the message is always below the modulus.
  message[0] &= 0x7f;
  return message;
}

/** The seal that `block` keeps on `table`, the signed part of the block table. */
export function signatureSeal(block: Uint8Array, table: Uint8Array): Seal {
  const place = block.subarray(SIGNATURE.start, SIGNATURE.end);
  return {
    path: 'the block table',
    kind: 'signature',
    matches() {
      const digest = sha256(table);
      const signed = rsa(place.subarray(DIGEST_SIZE), PUBLIC_EXPONENT);
      return equalBytes(place.subarray(0, DIGEST_SIZE), digest) && equalBytes(signed, messageFor(digest));
    },
    renew() {
      const digest = sha256(table);
      place.set(concatBytes([digest, rsa(messageFor(digest), PRIVATE_EXPONENT)]));
    },
  };
}

/** A copy of the signature's block as its checksum sees it. */
export function withoutSignature(block: Uint8Array): Uint8Array {
  return copyBytes(block).fill(0, SIGNATURE.start, SIGNATURE.end);
}
