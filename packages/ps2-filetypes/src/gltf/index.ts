// The entry point "@ps2/filetypes/gltf". Only this one needs the optional peer @gltf-transform/core.

export { type GlbModel, readGlb } from './read';
export { writeGlb } from './write';
