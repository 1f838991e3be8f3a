import { concatBytes, copyBytes } from '@savekit/bytes';
import type { Container, CopyChoice, Game } from './container';
import type { GameDescriptor } from './descriptor';
import { explainUnknown } from './explain';
import { GAMES } from './games';
import { describeTail, possibleHeaders, type Wrapper } from './wrapper';

/** A save, and the game that it belongs to. The container's `seal` puts the wrapper back. */
export interface OpenedSave {
  readonly descriptor: GameDescriptor;
  readonly container: Container;
  readonly wrapper?: Wrapper;
}

function withHeader(container: Container, header: Uint8Array): Container {
  return header.length === 0
    ? container
    : { ...container, seal: (repair) => concatBytes([header, container.seal(repair)]) };
}

function findSave(bytes: Uint8Array, choice: CopyChoice): OpenedSave | undefined {
  for (const header of possibleHeaders(bytes)) {
    const body = bytes.subarray(header.size);
    for (const descriptor of GAMES) {
      const container = descriptor.open(body, choice);
      if (!container) continue;
      const isCartridge = ['pk3', 'pk4', 'pk5'].includes(descriptor.format) && descriptor.game !== 'box';
      const wrapper = header.wrapper ?? (isCartridge ? describeTail(body, descriptor.generation) : undefined);
      return { descriptor, wrapper, container: withHeader(container, copyBytes(bytes, 0, header.size)) };
    }
  }
  return undefined;
}

/** Which game a save is from, told by its content, or undefined if it is none that we know. */
export function detectSave(bytes: Uint8Array): Game | undefined {
  return findSave(bytes, 'intact')?.descriptor.game;
}

/** Opens a private copy of a save, or throws an error that says what the file probably is instead. */
export function identifySave(bytes: Uint8Array, choice: CopyChoice = 'intact'): OpenedSave {
  const opened = findSave(bytes, choice);
  if (opened) return opened;
  throw explainUnknown(bytes);
}
