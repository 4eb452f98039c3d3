package org.vendplan.demand.estimation;

import java.util.List;
import org.vendplan.demand.observation.SalesPanel;
import org.vendplan.demand.observation.SellingRecord;

/** Learns how often the operator withdraws products, and so whether a silent one is on offer. */
public final class ProductWithdrawalModel {
  private double sellingDays;
  private double returns;
  private double withdrawals;

  public ProductWithdrawalModel(List<SalesPanel> panels) {
    for (SalesPanel panel : panels) {
      for (SellingRecord record : panel.sellingRecords) {
        sellingDays += record.sellingDays();
        returns += record.returns();
        withdrawals += record.withdrawals();
      }
    }
  }

  public double chanceOnOffer(SellingRecord record) {
    double hazard = withdrawals / (sellingDays + 1);
    return switch (record.ending()) {
      case SELLING -> 1;
      case QUIET -> record.silenceChance() / (record.silenceChance() + hazard);
      case MISSING -> (returns + 1) / (returns + withdrawals + 1);
      case WITHDRAWN -> 0;
    };
  }
}
