import type { JSX } from 'preact';
import type { ScreenProps } from '../shell/route';
import { Screen } from '../shell/screen';

/** Not built yet. */
export default function Unbuilt({ path }: ScreenProps): JSX.Element {
  return (
    <Screen title="Savekit" help={[]}>
      {path}
    </Screen>
  );
}
