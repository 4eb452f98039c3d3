package org.vendplan.cli.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.vendplan.intake.example.PaperExampleNetwork;

/** One of the four sweeps of the paper's Figure 2, on its mid network. */
enum SensitivitySweep {
  PRICE_STEP("Step between neighbouring prices, in won", 0, 50, 100, 150, 200),
  TRANSPORT_COST("Factor on transport costs", 0.5, 1, 2, 3, 4),
  HOLDING_RATE("Holding rate a day", 0.01, 0.02, 0.03, 0.04, 0.05),
  ALLOWANCE("Stock-out allowance η", 0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1);

  final String axis;

  @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
  final List<Double> values;

  SensitivitySweep(String axis, double... values) {
    this.axis = axis;
    this.values = Arrays.stream(values).boxed().toList();
  }

  PaperExampleNetwork vary(PaperExampleNetwork base, double value) {
    PaperExampleNetwork.Economics usual = base.economics();
    return new PaperExampleNetwork(
        base.band(),
        base.machines(),
        base.depots(),
        base.seed(),
        new PaperExampleNetwork.Economics(
            this == PRICE_STEP ? value : usual.priceStep(),
            this == TRANSPORT_COST ? value : usual.transport(),
            this == HOLDING_RATE ? value : usual.holdingRate(),
            this == ALLOWANCE ? value : usual.allowance()));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
