// An image as numbered pages of 512 bytes, whether or not 16 spare bytes follow each.

import { copyBytes } from '@savekit/bytes';
import { correctPage, type EccFault, ERASED, isPageSound, PAGE_SIZE, SPARE_SIZE, sealPage, wordsOf } from './ecc';
import { CLUSTER_PAGES } from './superblock';

/** An image that is read piece by piece, such as an open file. */
export interface CardSource {
  readonly size: number;
  /** Exactly `length` bytes from `offset`. They are never changed, and not used after the next read. */
  read(offset: number, length: number): Uint8Array;
}

/** What the reading functions take: a whole image, or a source of one. */
export type CardImage = Uint8Array | CardSource;

/** A page that did not agree with its ECC. */
export interface PageFault {
  readonly page: number;
  readonly fault: EccFault;
}

/** Keeps each read from a source small, however long a file is. */
const MAX_RUN_CLUSTERS = 128;

/** Any image as a source. */
export function sourceOf(image: CardImage): CardSource {
  if ('read' in image) return image;
  return { size: image.length, read: (offset, length) => image.subarray(offset, offset + length) };
}

/** The bytes from one page to the next. */
export function pageStride(ecc: boolean): number {
  return ecc ? PAGE_SIZE + SPARE_SIZE : PAGE_SIZE;
}

/** Reads pages, correcting what the ECC can. */
export class Flash {
  readonly source: CardSource;
  readonly ecc: boolean;
  readonly stride: number;
  /** Pages are checked in here, where they are aligned, may be corrected, and can close up over their spares. */
  #scratch: Uint8Array = new Uint8Array(0);
  #scratchWords: Int32Array = new Int32Array(0);

  constructor(image: CardImage, ecc: boolean) {
    this.source = sourceOf(image);
    this.ecc = ecc;
    this.stride = pageStride(ecc);
  }

  /** Checks `count` pages in a row, adding to `faults`, and puts their data in `target` if there is one. */
  readPages(first: number, count: number, faults: PageFault[], target?: Uint8Array): void {
    if (!this.ecc) {
      target?.set(this.source.read(first * PAGE_SIZE, count * PAGE_SIZE));
      return;
    }
    const { stride } = this;
    if (this.#scratch.length < count * stride) {
      this.#scratch = new Uint8Array(count * stride);
      this.#scratchWords = wordsOf(this.#scratch);
    }
    const pages = this.#scratch;
    pages.set(this.source.read(first * stride, count * stride));
    for (let index = 0, at = 0; index < count; index++, at += stride) {
      if (!isPageSound(pages, this.#scratchWords, at)) {
        faults.push({ page: first + index, fault: correctPage(pages.subarray(at, at + stride)) });
      }
      if (target) pages.copyWithin(index * PAGE_SIZE, at, at + PAGE_SIZE);
    }
    target?.set(pages.subarray(0, count * PAGE_SIZE));
  }

  /** The same for the pages that hold the first `length` bytes of these clusters, which count from `base`. */
  readClusters(
    clusters: ArrayLike<number>,
    base: number,
    length: number,
    faults: PageFault[],
    target?: Uint8Array,
  ): void {
    const pages = Math.ceil(length / PAGE_SIZE);
    for (let start = 0, end = 1; start < clusters.length && start * CLUSTER_PAGES < pages; start = end++) {
      while (end < clusters.length && clusters[end] === clusters[end - 1] + 1 && end - start < MAX_RUN_CLUSTERS) end++;
      const done = start * CLUSTER_PAGES;
      const count = Math.min(end * CLUSTER_PAGES, pages) - done;
      this.readPages((base + clusters[start]) * CLUSTER_PAGES, count, faults, target?.subarray(done * PAGE_SIZE));
    }
  }

  /** A copy of one page's data. */
  readPage(page: number, faults: PageFault[] = []): Uint8Array {
    const data = new Uint8Array(PAGE_SIZE);
    this.readPages(page, 1, faults, data);
    return data;
  }

  /** One page's data as stored, uncorrected, as a view that lasts until the next read. */
  peekPage(page: number): Uint8Array {
    return this.source.read(page * this.stride, PAGE_SIZE);
  }

  /** A private copy that can be changed. */
  copy(): WritableFlash {
    return new WritableFlash(copyBytes(this.source.read(0, this.source.size)), this.ecc);
  }
}

/** Pages of an image that is ours to change. Every write renews the page's ECC. */
export class WritableFlash extends Flash {
  readonly image: Uint8Array<ArrayBuffer>;
  readonly #words: Int32Array;

  constructor(image: Uint8Array<ArrayBuffer>, ecc: boolean) {
    super(image, ecc);
    this.image = image;
    this.#words = wordsOf(image);
  }

  /** Flash of `pages` pages that has never been written. */
  static erased(pages: number, ecc: boolean): WritableFlash {
    return new WritableFlash(new Uint8Array(pages * pageStride(ecc)).fill(ERASED), ecc);
  }

  /** Writes up to a page of data, padded with zeros. */
  writePage(page: number, data: Uint8Array): void {
    const at = page * this.stride;
    this.image.set(data, at);
    if (data.length < PAGE_SIZE) this.image.fill(0, at + data.length, at + PAGE_SIZE);
    if (this.ecc) sealPage(this.image, this.#words, at);
  }

  /** Changes part of a page, keeping the rest. */
  editPage(page: number, change: (data: Uint8Array) => void): void {
    const data = this.readPage(page);
    change(data);
    this.writePage(page, data);
  }
}
