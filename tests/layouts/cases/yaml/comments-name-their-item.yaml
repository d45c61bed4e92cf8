# Pears keep for a week
- pears
- plums
# Butter: unsalted
- butter
- milk
