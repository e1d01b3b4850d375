# Laid down under the later edition, with a thinner bottom and no deck plate.
format: 1
extends: barge.yaml
name: Sister
keel_laid: 2021-06-01
plates:
  - {name: bottom, thickness: 9 mm}
  - {name: deck, remove: true}
accepted: null
