import { summarizeSave } from '@gcn/memcard';
import { countSaves, loadedSave, NO_REPAIR, type Source, tableOf } from '../card/source';
import { addToFolder, removeFromFolder } from './change';
import { scanFolder } from './scan';

/** A GCI folder, as it is now. */
export function folderSource(folder: string): Source {
  const scan = scanFolder(folder);
  const { loaded, findings } = scan;
  const saves = loaded.map(({ save, file }) => ({ ...summarizeSave(save), file }));
  const json = { kind: 'folder-card', saves, findings };
  return {
    list: () => ({ ...tableOf(saves), summary: `${countSaves(saves)}, in a GCI folder`, json, findings }),
    saves: () => loaded.map(({ save, file }) => loadedSave(save, file)),
    add: (added, flags) => addToFolder(folder, scan, added, flags),
    remove: (ids, flags) => removeFromFolder(folder, scan, ids, flags),
    check: () => findings,
    // Only their owner can say what to do with stray files.
    repair: () => NO_REPAIR,
  };
}
