name: check

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    # .ci/run wants root and Debian's Chromium; Ubuntu's is a snap.
    container:
      image: debian:bookworm
      options: --init --shm-size=1g
    env:
      LANG: C.UTF-8
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: /root/.m2/repository
          key: maven-${{ hashFiles('pom.xml') }}
          restore-keys: maven-
      - run: bash .ci/run
