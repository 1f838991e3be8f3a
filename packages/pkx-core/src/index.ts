export { type ClockTime, type Finding, SavekitError } from '@savekit/bytes';
export * from './bank/index';
export * from './data/index';
export * from './detect/index';
export * from './entity/index';
export * from './gift/index';
export * from './keystream/index';
export * from './names/index';
export * from './save/index';
