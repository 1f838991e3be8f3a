// LZARI as its description reads, with no tuning, to audit the fast version by.

const SYMBOLS = 314;
const [QUARTER, HALF, WHOLE] = [32768, 65536, 131072];

/** A literal byte, or a copy. */
export type Token = number | { length: number; distance: number };

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const DISTANCE_WEIGHTS = Array.from({ length: 4096 }, (_, index) => Math.floor(10000 / (index + 1 + 200)));

function newModel() {
  return { symbols: Array.from({ length: SYMBOLS }, (_, symbol) => symbol), weights: Array(SYMBOLS).fill(1) };
}

function update(model: ReturnType<typeof newModel>, rank: number) {
  if (sum(model.weights) >= 32767) model.weights = model.weights.map((weight) => Math.ceil(weight / 2));
  const { symbols, weights } = model;
  const first = weights.indexOf(weights[rank]);
  [symbols[first], symbols[rank]] = [symbols[rank], symbols[first]];
  weights[first]++;
}

/** Codes each rank by `narrow`, calling `shift` with the amount taken off each time that the interval doubles. */
function newInterval(shift: (taken: number) => void) {
  const interval = {
    low: 0,
    high: WHOLE,
    narrow(weights: number[], rank: number) {
      const [range, total, after] = [interval.high - interval.low, sum(weights), sum(weights.slice(rank + 1))];
      interval.high = interval.low + Math.floor((range * (after + weights[rank])) / total);
      interval.low += Math.floor((range * after) / total);
      for (;;) {
        let taken = 0;
        if (interval.low >= HALF) taken = HALF;
        else if (interval.low >= QUARTER && interval.high <= 3 * QUARTER) taken = QUARTER;
        else if (interval.high > HALF) return;
        interval.low = 2 * (interval.low - taken);
        interval.high = 2 * (interval.high - taken);
        shift(taken);
      }
    },
  };
  return interval;
}

export function plainDecode(stream: Uint8Array, length: number): Uint8Array {
  let position = 0;
  let value = 0;
  const shift = (taken: number) => {
    value = 2 * (value - taken) + (((stream[position >> 3] ?? 0) >> (7 - (position % 8))) & 1);
    position++;
  };
  while (position < 17) shift(0);
  const interval = newInterval(shift);
  const decodeRank = (weights: number[]) => {
    const point = Math.floor(((value - interval.low + 1) * sum(weights) - 1) / (interval.high - interval.low));
    let rank = 0;
    for (let after = sum(weights) - weights[0]; after > point; after -= weights[rank]) rank++;
    interval.narrow(weights, rank);
    return rank;
  };
  const model = newModel();
  const output: number[] = [];
  while (output.length < length) {
    const rank = decodeRank(model.weights);
    const symbol = model.symbols[rank];
    update(model, rank);
    if (symbol < 256) {
      output.push(symbol);
      continue;
    }
    const distance = decodeRank(DISTANCE_WEIGHTS) + 1;
    for (let count = 0; count < symbol - 253; count++) output.push(output[output.length - distance] ?? 0x20);
  }
  return Uint8Array.from(output);
}

export function plainEncode(tokens: Token[]): Uint8Array {
  const bits: number[] = [];
  let undecided = 0;
  const shift = (taken: number) => {
    if (taken === QUARTER) {
      undecided++;
      return;
    }
    const bit = taken === HALF ? 1 : 0;
    bits.push(bit, ...Array(undecided).fill(1 - bit));
    undecided = 0;
  };
  const interval = newInterval(shift);
  const model = newModel();
  for (const token of tokens) {
    const rank = model.symbols.indexOf(typeof token === 'number' ? token : token.length + 253);
    interval.narrow(model.weights, rank);
    update(model, rank);
    if (typeof token !== 'number') interval.narrow(DISTANCE_WEIGHTS, token.distance - 1);
  }
  undecided++;
  shift(interval.low < QUARTER ? 0 : HALF);
  const bytes = new Uint8Array(Math.ceil(bits.length / 8));
  for (const [index, bit] of bits.entries()) bytes[index >> 3] |= bit << (7 - (index % 8));
  return bytes;
}
