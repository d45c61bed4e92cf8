- name: Ann
  songs:
  - Amber Road
  - Low Sun
- name: Bob
  songs: [Tin Garden, "Dry, River", Iron Bell]
- name: Cyd
  songs: []
