name: nayax-scheduled
title: Nayax's scheduled report of transactions
recognise: [machineAuTime, auValue]
columns:
  time: [machineAuTime]
  # auValue is what a card was held for, so without seValue the price in the product's cell counts.
  amount: [seValue]
product_cell:
  separator: "\n"
  items:
    - "{product}({slot} = {price})"
    - "{product}({slot}, {slot} = {price})"
    - "{product}({slot} {price})"
    - "{product}({slot},{slot})"
  no_product: [Unknown, Cash Sale]
