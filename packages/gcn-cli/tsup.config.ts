import { command } from '../../scripts/build/presets';

export default command();
