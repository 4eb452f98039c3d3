package org.vendplan.domain.ledger;

import java.util.List;

/** What a replay of real sales cannot show. The command and the report both state these. */
public final class BacktestLimits {
  public static final List<String> ALL =
      List.of(
          "Sales are not first choices: some were substitutes. Here each customer wants what was"
              + " sold, and takes nothing else.",
          "Nobody is seen who found nothing, or wanted what was not carried. So fewer stock-outs"
              + " and new products can show no gain, and the replay favours the layouts and visits"
              + " of the time.",
          "Prices, costs, vans and the planogram are today's, and may not be those of the time.",
          "Each policy plans once, and learns no demand during the replay.");

  private BacktestLimits() {}
}
