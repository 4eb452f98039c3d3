name: nayax-lynx
title: Nayax's last sales, from the Lynx API
recognise: [SettlementValue, ProductName, MachineAuthorizationTime]
columns:
  time: [MachineAuthorizationTime]
  machine: [MachineName]
  product: [ProductName]
  amount: [SettlementValue]
  transaction: [TransactionID]
product_cell:
  separator: "\n"
  items:
    - "{product}({slot} = {price})"
    - "{product}({slot}, {slot} = {price})"
    - "{product}({slot} {price})"
    - "{product}({slot},{slot})"
  no_product: [Unknown, Cash Sale]
zero_quantity_is_one: yes
