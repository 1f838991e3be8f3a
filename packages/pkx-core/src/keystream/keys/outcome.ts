import type { Finding } from '@savekit/bytes';
import type { Key } from './key';

/** What came of breaking a key from two files. */
export interface KeyBreak<K extends Key = Key> {
  readonly key: K;
  /**
   * `upgraded`: a known key became new-style, gained a team, or had its order turned round.
   * `unchanged`: none of that, though it may have learned more positions.
   */
  readonly result: 'created' | 'upgraded' | 'unchanged';
  readonly findings: Finding[];
}
