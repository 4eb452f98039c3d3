package org.vendplan.demand.observation;

import java.util.List;

/**
 * Learns how often an operator withdraws products, and so how likely a silent one is still on
 * offer.
 */
public final class ProductWithdrawalModel {
  private double sellingDays;
  private double returns;
  private double withdrawals;

  /** How a product's log ends. */
  enum State {
    SELLING,
    QUIET,
    MISSING,
    WITHDRAWN
  }

  /**
   * One product at one machine.
   *
   * @param returns its short absences
   * @param quietChance the chance of its present silence, if it is on offer
   */
  record Career(int sellingDays, int returns, int withdrawals, State state, double quietChance) {
    static final Career NONE = new Career(0, 0, 0, State.SELLING, 1);
  }

  public ProductWithdrawalModel(List<SalesPanel> panels) {
    for (SalesPanel panel : panels) {
      for (Career career : panel.careers) {
        sellingDays += career.sellingDays();
        returns += career.returns();
        withdrawals += career.withdrawals();
      }
    }
  }

  public double chanceOnOffer(Career career) {
    double hazard = withdrawals / (sellingDays + 1);
    return switch (career.state()) {
      case SELLING -> 1;
      case QUIET -> career.quietChance() / (career.quietChance() + hazard);
      case MISSING -> (returns + 1) / (returns + withdrawals + 1);
      case WITHDRAWN -> 0;
    };
  }
}
