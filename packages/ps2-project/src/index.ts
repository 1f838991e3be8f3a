export { type ClockTime, type Finding, SavekitError } from '@savekit/bytes';
