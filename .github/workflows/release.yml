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
  check:
    runs-on: ubuntu-24.04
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
      - run: bash .ci/run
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
    env:
      NATIVE_ARRAYLIST_BACKEND: native
      TARGET: ${{ matrix.name }}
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
        run: node "target/suites/$TARGET/suite.mjs"
      - name: Test the binary as installed, on Alpine
        if: ${{ matrix.musl }}
        run: docker run --rm -e NATIVE_ARRAYLIST_BACKEND -v "$PWD/target/suites/$TARGET:/project" node:20-alpine node /project/suite.mjs
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: npm/${{ matrix.name }}/*.node
          if-no-files-found: error

  publish:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: build
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - uses: actions/download-artifact@v5
        with:
          path: npm
      - run: node scripts/build.mjs --js-only
      - name: Publish
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          registry=$(npm config get registry)
          npm config set "${registry#https:}:_authToken" "$NPM_TOKEN"
          node scripts/release.mjs publish "$GITHUB_REF_NAME"
