format: 1
id: yard-book
edition: "2000"
title: A made-up rule book
source: None; its numbers are chosen to be easy to work out
notice: Not for any real vessel.
not_covered: [welds]
in_force_from: 2000-01-01
in_force_until: 2019-12-31
dated_by: keel_laid
confidence: rule-text
borrows:
  - ruleset: loads@1
    symbols: [p]
    renamed: {head: lent_head}
scope:
  - {require: "L >= 12 [m]", says: It starts at 12 m, clause: "1"}
inputs:
  towing.pull: {unit: kN, min: 0, title: Pull of the tug}
  towing.grade: {type: text, choices: [A, B]}
  plates[].rubbing: {type: boolean, default: false}
  bitts[]: {title: Bitts}
  bitts[].strength: {unit: kN, positive: true}
symbols:
  L: {read: particulars.rule_length, unit: m}
  head: {formula: "1.4 [m]", unit: m}
report:
  - p
  - line_load
  - {symbol: t_rule, for_each: plates}
