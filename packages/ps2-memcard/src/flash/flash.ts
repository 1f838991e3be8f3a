// An image as numbered pages of 512 bytes, whether or not 16 spare bytes follow each.

import { copyBytes, viewOf } from '@savekit/bytes';
import { correctPage, type EccFault, ERASED, isPageSound, PAGE_SIZE, SPARE_SIZE, sealPage } from './ecc';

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
    const stored = this.source.read(first * this.stride, count * this.stride);
    const view = viewOf(stored);
    for (let index = 0; index < count; index++) {
      const at = index * this.stride;
      if (isPageSound(view, at)) {
        target?.set(new Uint8Array(view.buffer, view.byteOffset + at, PAGE_SIZE), index * PAGE_SIZE);
      } else {
        const page = copyBytes(stored, at, at + this.stride);
        faults.push({ page: first + index, fault: correctPage(page) });
        target?.set(page.subarray(0, PAGE_SIZE), index * PAGE_SIZE);
      }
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
  readonly image: Uint8Array;
  readonly #view: DataView;

  constructor(image: Uint8Array, ecc: boolean) {
    super(image, ecc);
    this.image = image;
    this.#view = viewOf(image);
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
    if (this.ecc) sealPage(this.#view, at);
  }

  /** Changes part of a page, keeping the rest. */
  editPage(page: number, change: (data: Uint8Array) => void): void {
    const data = this.readPage(page);
    change(data);
    this.writePage(page, data);
  }
}
