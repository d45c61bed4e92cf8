# Who sleeps where

ann:
  room: 1
  note: |
    Comes late.
    # no comment

    Needs a key.
bob:
  room: 2  # by the stairs
  note: >-
    Early
    riser
cyd: {room: 3, note: none}
