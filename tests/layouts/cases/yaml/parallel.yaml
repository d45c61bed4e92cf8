names: [Ann, Bob, Cyd]
ages: [31, 45, 27]
