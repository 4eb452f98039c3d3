name: haha-products
title: HAHA's product sales details
recognise: [Order number, Device number, Product, Creation time]
columns:
  time: [Creation time]
  quantity: [Sales volume, Quantity]
  amount: [Amount Received, Amount]
  transaction: [Order number]
