# ripe by Friday
- pears
# the small ones
- plums
  # or damsons
# unsalted
- butter  # two packs
