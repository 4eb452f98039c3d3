name: chinese-orders
title: a Chinese platform's orders
recognise: [设备ID, 应付金额, 实际金额, 商品]
columns:
  machine: [设备ID]
  product: [商品]
  # 应付金额 is what was due, and 实际金额 what was paid.
  amount: [实际金额]
rows:
  状态: {已出货未退款: sold}
