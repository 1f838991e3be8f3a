// Random changes to one part of an input.

const LARGEST_GROWN = 2 ** 17;
const EDGES = [7, 8, 15, 16, 24, 31, 32].flatMap((bits) => [2 ** bits - 2, 2 ** bits - 1, 2 ** bits]);
const FLOAT_BITS = { infinity: 0x7f800000, notANumber: 0x7fc00000, largest: 0x7f7fffff, lowest: 0xff7fffff };
const NUMBERS = [0, 1, 2, 3, ...EDGES, ...Object.values(FLOAT_BITS)];
const TYPED_NUMBERS = ['-1', '-0', '0.5', '1e308', '1e999', '1e-320', 'nan', 'inf', '0x10', '9007199254740993'];
const WORDS = [
  ...'\0\t\r\n "\'\\#=:,.-*?!&|/()[]{}\u2028\ufeff\u00e9\u3042\u{1f600}',
  ...['\r\n', '"""', "'''", '[]', '{}', '""', '..', 'null', 'true', '\\u0000', '\\ud800'],
  ...['__proto__', 'constructor', 'toString'],
];

/** A whole number from 0 up to, but not including, `limit`. */
export const below = (limit) => Math.floor(Math.random() * limit);

/** One of the items. */
export const pick = (items) => items[below(items.length)];

/** A number from 1 to `most`, as likely to have few digits as many. */
const anyScale = (most) => Math.floor((most + 1) ** Math.random());

/** Saves are mostly blank, so half of all places are near where the bytes start to vary. */
function placeIn(bytes) {
  const start = below(bytes.length);
  if (below(2)) return start;
  let at = start;
  while (at < bytes.length && bytes[at] === bytes[start]) at++;
  return Math.abs(at + (below(4) ? anyScale(4096) - 1 : -anyScale(256))) % (bytes.length || 1);
}

function overwrite(bytes, at, piece) {
  bytes.set(piece.subarray(0, bytes.length - at), at);
  return bytes;
}

function splice(bytes, start, end, ...pieces) {
  const spliced = Buffer.concat([bytes.subarray(0, start), ...pieces, bytes.subarray(end)]);
  return spliced.length > LARGEST_GROWN ? bytes : new Uint8Array(spliced);
}

function pieceOf(bytes) {
  const start = placeIn(bytes);
  return bytes.slice(start, start + anyScale(bytes.length));
}

/** Replaces an aligned integer of any width and byte order. */
function changeInteger(bytes, at, change) {
  const width = pick([1, 2, 4]);
  const start = at - (at % width);
  if (start + width > bytes.length) return bytes;
  const [buffer, order] = [Buffer.from(bytes.buffer), pick(['LE', 'BE'])];
  const value = change(buffer[`readUInt${order}`](start, width));
  buffer[`writeUInt${order}`]((value >>> 0) % 256 ** width, start, width);
  return bytes;
}

/** The bounds of the run of bytes around `at` that match a pattern. */
function runAround(bytes, at, pattern) {
  const matches = (index) => index >= 0 && index < bytes.length && pattern.test(String.fromCharCode(bytes[index]));
  let [start, end] = [at, at];
  while (matches(start - 1)) start--;
  while (matches(end)) end++;
  return [start, end];
}

const wordAround = (bytes, at) => runAround(bytes, at, /[\w.+-]/);
const lineAround = (bytes, at) => runAround(bytes, at, /[^\n]/);

function inPlaceChanges(number, word) {
  return [
    (bytes, at) => bytes.fill(bytes[at] ^ (1 << below(8)), at, at + 1),
    (bytes, at) => bytes.fill(below(256), at, at + 1),
    (bytes, at) => changeInteger(bytes, at, number),
    (bytes, at) => changeInteger(bytes, at, () => below(64)),
    (bytes, at) => changeInteger(bytes, at, (value) => value + pick([-1, 1]) * anyScale(32)),
    (bytes, at) => overwrite(bytes, at, word()),
    (bytes, at) => overwrite(bytes, at, pieceOf(bytes)),
    (bytes, at) => bytes.fill(pick([0, 0xff, below(256)]), at, at + anyScale(bytes.length)),
    (bytes, at) =>
      overwrite(
        bytes,
        at,
        new Uint8Array(anyScale(512)).map(() => below(256)),
      ),
  ];
}

function resizingChanges() {
  return [
    (bytes, at) => bytes.slice(0, at),
    (bytes, at) => splice(bytes, at, at + anyScale(bytes.length)),
    (bytes, at) => splice(bytes, at, at, pieceOf(bytes)),
  ];
}

function textChanges(number, word) {
  const typedNumber = () => Buffer.from(below(2) ? pick(TYPED_NUMBERS) : String(number()));
  const partOf = (bytes, around) => bytes.slice(...around(bytes, below(bytes.length)));
  const repeated = (piece) => Buffer.alloc(piece.length * anyScale(LARGEST_GROWN / (piece.length + 1)), piece);
  return [
    (bytes, at) => splice(bytes, at, at, word()),
    (bytes, at) => splice(bytes, at, at + 1),
    (bytes, at) => splice(bytes, ...wordAround(bytes, at), word()),
    (bytes, at) => splice(bytes, ...wordAround(bytes, at), typedNumber()),
    (bytes, at) => splice(bytes, ...wordAround(bytes, at), Buffer.from(String(below(16)))),
    (bytes, at) => splice(bytes, ...wordAround(bytes, at), partOf(bytes, wordAround)),
    (bytes, at) => splice(bytes, ...lineAround(bytes, at)),
    (bytes, at) => splice(bytes, ...lineAround(bytes, at), partOf(bytes, lineAround)),
    // Long runs show deep recursion, and patterns that take quadratic time.
    (bytes, at) => splice(bytes, at, at, repeated(pick([word(), bytes.slice(at, at + anyScale(64))]))),
  ];
}

/** A function that gives a changed copy of a part. The parsers' own `literals` are its dictionary. */
export function mutator(literals) {
  const known = (type) => [...new Set(literals.filter((value) => typeof value === type && value !== ''))];
  const [numbers, words] = [known('number'), known('string')];
  const number = () => pick(pick([NUMBERS, numbers])) + pick([0, 0, 1, -1]);
  const word = () => Buffer.from(pick(pick([WORDS, words])));
  const [inPlace, resizing, text] = [inPlaceChanges(number, word), resizingChanges(), textChanges(number, word)];
  const changes = {
    fixed: inPlace,
    binary: [...inPlace, ...inPlace, ...resizing],
    text: [...text, ...text, ...text, ...resizing, ...inPlace.slice(0, 2)],
  };
  return (bytes, kind) => pick(changes[kind])(new Uint8Array(bytes), placeIn(bytes));
}
