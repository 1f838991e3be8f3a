// Loaded with import(), so that glTF-Transform is a file of its own that only GLB work pays for.

export { readGlb, writeGlb } from '@ps2/filetypes/gltf';
