symbols:
  midship_share:
    formula: >-
      min(sum(over_midships(s) * height_ratio(s) for s in superstructures if over_midships(s) > 0)
      / (0.2 * L), 1)
    note: A low superstructure counts in the ratio of its height to the standard.
