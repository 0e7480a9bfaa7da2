name: Release

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  # Only what shows a release to be broken. Lints change with the runner's Rust, and the limits
  # tests need more memory than some runners have, so both are left to ci.yml.
  check:
    runs-on: ubuntu-26.04
    outputs:
      targets: ${{ steps.matrix.outputs.targets }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 25
      - run: node scripts/build.mjs --js-only
      - if: startsWith(github.ref, 'refs/tags/v')
        run: npm test && npm run test:jvm && npm run test:install
      - id: matrix
        run: echo "targets=$(node scripts/release.mjs matrix)" >> "$GITHUB_OUTPUT"

  build:
    name: ${{ matrix.name }}
    needs: check
    strategy:
      fail-fast: false
      matrix:
        include: ${{ fromJSON(needs.check.outputs.targets) }}
    runs-on: ${{ matrix.runner }}
    # A deadlock in the tests of workers would otherwise hold the runner for six hours.
    timeout-minutes: 45
    env:
      NATIVE_ARRAYLIST_BACKEND: native
      TARGET: ${{ matrix.name }}
      EXPECT_PAGE_MOVES: 1
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: rustup target add ${{ matrix.triple }}
      - run: cargo test --locked
      - run: node scripts/build.mjs --js-only
      - run: node scripts/release.mjs build "$TARGET"
      - name: Test the binary as installed
        if: ${{ !matrix.musl }}
        working-directory: target/suites/${{ matrix.name }}
        run: node suite.mjs && node --test --test-concurrency=1
      - name: Test the binary as installed, on Alpine
        if: ${{ matrix.musl }}
        run: docker run --rm -e NATIVE_ARRAYLIST_BACKEND -e EXPECT_PAGE_MOVES -v "$PWD/target/suites/$TARGET:/project" -w /project node:20-alpine sh -c 'node suite.mjs && node --test --test-concurrency=1'
      - uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.name }}
          path: npm/${{ matrix.name }}/*.node
          if-no-files-found: error
          overwrite: true

  # Every package trusts this file by its name. Running the job again resumes a release.
  publish:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: build
    runs-on: ubuntu-26.04
    concurrency: publish
    # The script waits up to three hours for npm to scan the platform packages.
    timeout-minutes: 210
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          # Trusted publishing needs npm 11.5.1 or later, which this comes with.
          node-version: 24
          package-manager-cache: false
      - uses: actions/download-artifact@v7
        with:
          path: npm
      - run: node scripts/build.mjs --js-only
      - run: node scripts/release.mjs publish "$GITHUB_REF_NAME"
