name: Test and build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        python: ["3.11", "3.12", "3.13"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
          cache: pip
      - name: Install a display for the real-window tests
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update -qq
          sudo apt-get install -qq -y xvfb xdotool poppler-utils
          echo HOLDSHORT_REAL_WINDOW=1 >> "$GITHUB_ENV"
      - run: python start.py test -q -n auto

  lint:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
          cache: pip
      - run: python -m pip install -e ".[lint,test]"
      - run: ruff check . && ruff format --check . && lint-imports
      - run: mypy && mypy --platform win32 && mypy --platform darwin

  bundle:
    strategy:
      fail-fast: false
      matrix:
        # The oldest Ubuntu on offer, since a Linux bundle needs a C library as new as its builder's.
        os: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
          cache: pip
      - run: python packaging/build.py
      - uses: actions/upload-artifact@v4
        with:
          name: holdshort-${{ runner.os }}
          path: dist/holdshort-*
          if-no-files-found: error
