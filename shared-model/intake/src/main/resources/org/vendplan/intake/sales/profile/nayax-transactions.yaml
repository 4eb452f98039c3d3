name: nayax-transactions
title: Nayax's transactions
recognise: [[Product Selection Info, Settlement Value (Vend Price)], [Machine Name, Machine Authorization Time]]
columns:
  time: [Machine Authorization Time, Machine Settlement Time]
  machine: [Machine Name]
  product: [Product Selection Info, Product Name]
  # The authorization value is what a card was held for, not what was paid.
  amount: [Settlement Value (Vend Price), Settlement Value]
  transaction: [Transaction ID]
rows:
  Transaction Status ID: {12: sold, "*": sold_if_paid}
product_cell:
  separator: "\n"
  items:
    - "{product}({slot} = {price})"
    - "{product}({slot}, {slot} = {price})"
    - "{product}({slot} {price})"
    - "{product}({slot},{slot})"
  no_product: [Unknown, Cash Sale]
zero_quantity_is_one: yes
