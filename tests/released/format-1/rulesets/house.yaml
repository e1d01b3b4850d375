format: 1
id: house
edition: "1"
extends: yard-book
rules:
  - id: deck
    for_each: plates
    when: item.zone == "deck"
    must_describe: a deck
    require: item.thickness >= max(5 [mm], clamp(L / 10000, 1 [mm], 6 [mm]))
