pipeline:
  fetch: {image: git, commands: pull}
  build: {image: gcc, commands: make}
  check: {image: gcc, commands: test}
