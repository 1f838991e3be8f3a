/** A picture in rows from the top, four bytes a pixel. A canvas's `ImageData` and a pngjs `PNG` both fit. */
export interface RgbaImage {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha, which is not premultiplied. */
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** A picture that we made, whose `data` suits `new ImageData()` as it is. */
export interface CanvasImage extends RgbaImage {
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}
