name: sumup-sales
title: SumUp's sales report
recognise: [[Price (Gross), Prix (TTC)], [Price (Net), Prix (HT)], [Payment Method, Moyen de paiement], Description]
columns:
  # Its prices are those of the whole row.
  amount: [Price (Gross), Prix (TTC)]
  price: []
