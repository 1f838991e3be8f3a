// The published types of pngjs describe its Node build, and would bring Node's globals into the app.

declare module 'pngjs/browser' {
  export class PNG {
    constructor(size: { width: number; height: number });
    readonly width: number;
    readonly height: number;
    /** A Buffer, of the class that this build bundles. */
    readonly data: Uint8Array & { constructor: { from(bytes: Uint8Array): Uint8Array } };
    static readonly sync: { read(file: Uint8Array): PNG; write(png: PNG): Uint8Array };
  }
}
