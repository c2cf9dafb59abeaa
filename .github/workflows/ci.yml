name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        include:
          - { node: 20, npm: 11, command: .ci/run }
          - { node: 24, npm: 12, command: npm test }
    # The tests install Debian's browsers. Ubuntu has no firefox-esr, and its Chromium is a snap.
    container:
      image: node:${{ matrix.node }}-bookworm
      options: --init --shm-size 2g
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # Git and Firefox refuse to work as root in folders that belong to the runner's user.
      - run: chown -R root:root "$GITHUB_WORKSPACE" "$HOME"
      # npm 10 runs `prepare` in spite of --ignore-scripts, which spoils the output of `npm pack --json`.
      - run: npm install --global npm@${{ matrix.npm }}
      - run: ${{ matrix.command }}
