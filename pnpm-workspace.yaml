packages:
  - packages/*

# Published packages name each other by plain version, so `npm pack` works as well as `pnpm pack`.
linkWorkspacePackages: true

# esbuild's binary comes as an optional dependency; its install script is not needed.
ignoredBuiltDependencies:
  - esbuild
