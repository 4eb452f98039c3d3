name: seed-live-line-items
title: Cantaloupe Seed Live's line items
recognise: [Device Serial Num, Line Item Price, Tran Date]
columns:
  time: [Tran Date]
  time_of_day: [Tran Time]
  machine: [Device Serial Num]
  product: [Item]
  price: [Line Item Price]
  # Tran Amount is the whole basket's.
  amount: []
  transaction: [Ref Nbr]
rows:
  # The surcharge for paying by card.
  Item: {Two-Tier Pricing: no_sale}
date_order: month-first
