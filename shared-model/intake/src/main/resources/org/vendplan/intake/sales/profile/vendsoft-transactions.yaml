name: vendsoft-transactions
title: VendSoft's transaction log
recognise: [Timestamp, Location, Machine, Price, Quantity, Total]
# The report leaves these columns' headers empty.
without_header: [D]
columns:
  time: [Timestamp]
  machine: [Machine]
  product: [D]
  slot: [Slot, E]
  amount: [Total]
date_order: month-first
