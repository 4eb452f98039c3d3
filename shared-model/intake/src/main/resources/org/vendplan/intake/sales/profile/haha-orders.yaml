name: haha-orders
title: HAHA's order details
recognise: [Order number, Device number, Product details]
columns:
  # A payment can come a week after the sale.
  time: [Creation time, Payment time]
  product: [Product details]
  amount: [Amount Received, Amount]
  transaction: [Order number]
product_cell:
  separator: ","
  items: ["{product}*{quantity}", "{product}×{quantity}"]
