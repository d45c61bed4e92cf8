- |
  one
- |
  two
- |
  three