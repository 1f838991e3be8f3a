export { type FileKind, identifyFile } from './identify';
