name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm start
      # The corpus is not public, so the tests on real files are skipped here.
      - run: npm test
      - if: runner.os == 'Linux'
        run: npm run lint && npm run typecheck && npm run knip && npm run api && npm run check:packages
