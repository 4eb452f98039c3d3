name: seed-live-daily-items
title: Cantaloupe Seed Live's daily items
recognise: [Device, "Item Ref #", Item Date, Column(s)]
columns:
  time: [Item Date]
  # The asset number is TBD until the operator enters one.
  machine: [Device]
  product: [Column(s)]
  amount: [Amount]
  status: [Settle Status]
  transaction: ["Item Ref #"]
product_cell:
  items:
    - "{product}({price})"
date_order: month-first
