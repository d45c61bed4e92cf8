jobs:
  build:
    steps:
      - uses: checkout
      - run: make
      - run: make test
