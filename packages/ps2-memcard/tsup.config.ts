import { library } from '../../scripts/build/presets';

export default library();
