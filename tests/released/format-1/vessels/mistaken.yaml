format: 1
particulars:
  breadth: 20 t
