import { command } from '../../scripts/build/presets';

export default command('src/server/bin.ts');
