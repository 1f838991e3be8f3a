import { type GcSave, readSave, type SaveFormat, summarizeSave } from '@gcn/memcard';
import { type Finding, SavekitError, toFinding, withDetails } from '@savekit/bytes';
import { countSaves, type Listing, loadedSave, NO_REPAIR, type Source, tableOf } from './source';

function refuseChange(): never {
  throw new SavekitError('wrong-kind', 'this is a single save, not a card', {
    hint: 'give a card image or a GCI folder first, and then the saves',
  });
}

function listSingle(kind: SaveFormat, save: GcSave): Listing {
  const saves = [summarizeSave(save)];
  const json = { kind, encoding: save.encoding, saves, findings: [] };
  return { ...tableOf(saves), summary: `${countSaves(saves)}, in a .${kind} file`, json, findings: [] };
}

function checkSingle(bytes: Uint8Array): Finding[] {
  try {
    readSave(bytes);
    return [];
  } catch (error) {
    return [toFinding(error)];
  }
}

/** A .gci, .gcs or .sav, as a card of one save that cannot be changed. */
export function singleSource(path: string, kind: SaveFormat, bytes: Uint8Array): Source {
  const read = (): GcSave => withDetails({ path }, () => readSave(bytes));
  return {
    list: () => listSingle(kind, read()),
    saves: () => [loadedSave(read())],
    add: refuseChange,
    remove: refuseChange,
    check: () => checkSingle(bytes),
    repair: () => NO_REPAIR,
  };
}
