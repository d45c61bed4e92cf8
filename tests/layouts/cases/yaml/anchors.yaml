- &base {name: plain, size: 1}
- <<: *base
  name: tall
- name: wide
  size: 3
- name: deep
  size: 4
