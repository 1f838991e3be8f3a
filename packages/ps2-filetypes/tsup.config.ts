import { library } from '../../scripts/build/presets';

export default library({ index: 'src/index.ts', gltf: 'src/gltf/index.ts' });
