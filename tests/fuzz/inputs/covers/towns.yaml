---
towns:
  - &a {n: Ayr}
  - *a # again
  - |
    Bath
  - [c, d]

