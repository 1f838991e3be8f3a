import { MatchFinder } from './lzari-match';
import { distanceWeightsAfter, FIRST_COPY_SYMBOL, HALF, MIN_COPY, QUARTER, SymbolModel, WHOLE } from './lzari-model';

const FIRST_CAPACITY = 4096;

/** The arithmetic encoder. Its products pass 2^31, so they are made in floating point and cut after dividing. */
class Encoder {
  private bytes = new Uint8Array(FIRST_CAPACITY);
  private bitsWritten = 0;
  private low = 0;
  private range = WHOLE;
  /** Bits put off while the interval straddled the middle. Each is the opposite of the next one decided. */
  private undecided = 0;

  /** Shrinks the interval to the parts from `start` to `end` of `total`, then widens it again by writing bits. */
  narrow(start: number, end: number, total: number): void {
    const skipped = ((this.range * start) / total) | 0;
    let range = (((this.range * end) / total) | 0) - skipped;
    let low = this.low + skipped;
    for (; ; low <<= 1, range <<= 1) {
      if (low >= HALF) {
        this.decide(1);
        low -= HALF;
      } else if (low + range <= HALF) {
        this.decide(0);
      } else if (low >= QUARTER && low + range <= HALF + QUARTER) {
        this.undecided++;
        low -= QUARTER;
      } else break;
    }
    this.low = low;
    this.range = range;
  }

  /** Ends the stream with two bits that pick a quarter lying inside the interval. */
  finish(): Uint8Array {
    this.undecided++;
    this.decide(this.low < QUARTER ? 0 : 1);
    return this.bytes.subarray(0, Math.ceil(this.bitsWritten / 8));
  }

  private decide(bit: number): void {
    this.writeBit(bit);
    for (; this.undecided > 0; this.undecided--) this.writeBit(bit ^ 1);
  }

  private writeBit(bit: number): void {
    const at = this.bitsWritten >>> 3;
    if (at === this.bytes.length) {
      const larger = new Uint8Array(at * 2);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes[at] |= bit << (7 - (this.bitsWritten++ & 7));
  }
}

function writeSymbol(encoder: Encoder, model: SymbolModel, symbol: number): void {
  const rank = model.rankOf[symbol];
  const end = model.total - model.weightBefore(rank);
  encoder.narrow(end - model.weights[rank], end, model.total);
  model.update(rank);
}

/** Packs bytes with LZARI. The stream does not record their length. */
export function encodeLzari(data: Uint8Array): Uint8Array {
  const encoder = new Encoder();
  const model = new SymbolModel();
  const after = distanceWeightsAfter();
  const matches = new MatchFinder(data);
  for (let at = 0; at < data.length; ) {
    const length = matches.find(at);
    if (length === 0) {
      writeSymbol(encoder, model, data[at++]);
      continue;
    }
    writeSymbol(encoder, model, FIRST_COPY_SYMBOL + length - MIN_COPY);
    encoder.narrow(after[matches.distance], after[matches.distance - 1], after[0]);
    at += length;
  }
  return encoder.finish();
}
