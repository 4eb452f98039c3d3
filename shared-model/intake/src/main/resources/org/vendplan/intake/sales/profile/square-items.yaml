name: square-items
title: Square's item details
recognise: [Item, Price Point Name, Gross Sales, Net Sales]
columns:
  # A device is a card reader, and a refund names none.
  machine: [Location]
  product: [Item]
  quantity: [Qty]
  amount: [Net Sales]
  transaction: [Transaction ID]
