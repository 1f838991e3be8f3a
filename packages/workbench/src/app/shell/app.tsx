import type { ComponentType, JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { ConfirmDialog } from '../controls/dialog';
import { Problem } from '../controls/problem';
import { StatusLine } from '../controls/status';
import { Pending, useLoad } from '../controls/tasks';
import { type Route, route, type ScreenProps } from './route';
import { Screen } from './screen';

/** The screens, each loaded when it is first shown. */
const SCREENS = {
  home: () => import('../home/screen'),
  project: () => import('../project/screen'),
  'new-project': () => import('../project/new-project'),
  'quick-pack': () => import('../quick-pack/screen'),
  cards: () => import('../cards/screen'),
  pokemon: () => import('../pokemon/screen'),
  'key-break': () => import('../key-break/screen'),
} satisfies Record<Route['screen'], unknown>;

function LazyScreen({ screen, path }: Route): JSX.Element {
  const [crash] = useErrorBoundary();
  const loading = useLoad<{ default: ComponentType<ScreenProps> }>(SCREENS[screen], [screen]);
  if (loading.value && !crash) return <loading.value.default path={path} />;
  return (
    <Screen title="Savekit" help={[]}>
      {crash ? <Problem error={crash} /> : <Pending load={loading} />}
    </Screen>
  );
}

/** The whole app. */
export function App(): JSX.Element {
  const { screen, path } = route.value;
  return (
    <>
      <LazyScreen key={`${screen} ${path}`} screen={screen} path={path} />
      <ConfirmDialog />
      <StatusLine />
    </>
  );
}
