# The systems that .ci/run cannot reach.
name: Systems

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  ubuntu:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-22.04, ubuntu-24.04]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - name: Install, build and test
        run: scripts/test

  macos:
    runs-on: macos-latest
    timeout-minutes: 30
    defaults:
      run:
        # Naming the shell turns on pipefail.
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - name: Install and build
        run: scripts/run --version
      - name: Prove a bound, and check it
        run: build/squarepack bound -n 1e6 --certificate - | build/squarepack verify -
      - name: Check a certificate that was made on Linux
        run: build/squarepack verify tests/data/formats/certificate-2.cert
      - name: Export pictures, and reopen one
        run: |
          build/squarepack figure all --format pdf -o pictures
          build/squarepack render -n 1e5 --focus 99999 -o pictures/drawn.png
          build/squarepack render pictures/drawn.png -o pictures/again.png
          cmp pictures/drawn.png pictures/again.png
      - name: Open the window
        timeout-minutes: 3
        run: |
          build/squarepack view -c 'goto 1000; wait 1; export pictures/shown.png; quit'
          test -s pictures/shown.png
      - name: Keep the pictures
        if: always()
        uses: actions/upload-artifact@v4
        with:
          name: macos-pictures
          path: pictures
