# Produce
- pears
- plums
- leeks
- kale
# Cleaning
- bleach
- soap
# the green ones from the corner shop
- sponges
- wax
- mops
- rags
- brushes
- cloths
