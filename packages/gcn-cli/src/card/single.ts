import { type GcSave, type SaveFormat, summarizeSave } from '@gcn/memcard';
import { SavekitError } from '@savekit/bytes';
import { countSaves, loadedSave, type Source, tableOf } from './source';

function refuseChange(): never {
  throw new SavekitError('not-a-card', 'this is a single save, not a card', {
    hint: 'give a card image or a GCI folder first, and then the saves',
  });
}

/** A .gci, .gcs or .sav, as a card of one save that cannot be changed. */
export function singleSource(kind: SaveFormat, save: GcSave): Source {
  const saves = [summarizeSave(save)];
  const json = { kind, encoding: save.encoding, saves, findings: [] };
  return {
    list: () => ({ ...tableOf(saves), summary: `${countSaves(saves)}, in a .${kind} file`, json, findings: [] }),
    saves: () => [loadedSave(save)],
    add: refuseChange,
    remove: refuseChange,
    check: () => [],
    repair: refuseChange,
  };
}
