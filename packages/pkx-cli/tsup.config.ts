import { copyFileSync } from 'node:fs';
import { command } from '../../scripts/build/presets';

const preset = command();

export default {
  ...preset,
  async onSuccess() {
    await (preset.onSuccess as () => Promise<void>)();
    // The game tables are inside the bundle, so their sources' licences go with it.
    copyFileSync('../pkx-core/NOTICE.txt', 'dist/NOTICE.txt');
  },
};
