format: 1
id: upright
edition: "1"
title: Made-up stability criteria
symbols:
  GM: {read: item.gm, unit: m}
rules:
  - {id: gm, clause: "1", for_each: conditions, require: "GM >= 0.15 [m]"}
report:
  - GM
