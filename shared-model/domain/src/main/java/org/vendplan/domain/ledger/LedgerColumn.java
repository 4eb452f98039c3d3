package org.vendplan.domain.ledger;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Locale;

/** The columns of the ledger, as files and metrics name them. */
public enum LedgerColumn {
  REVENUE,
  PURCHASE,
  HOLDING,
  OPERATING,
  TRANSPORT_FIXED,
  TRANSPORT_VARIABLE,
  WASTE,
  PROFIT,
  UNITS_SOLD,
  UNITS_SUBSTITUTED,
  UNITS_LOST,
  VISITS,
  VAN_DAYS,
  KM;

  public double valueIn(Ledger ledger) {
    return switch (this) {
      case REVENUE -> ledger.revenue();
      case PURCHASE -> ledger.purchase();
      case HOLDING -> ledger.holding();
      case OPERATING -> ledger.operating();
      case TRANSPORT_FIXED -> ledger.transportFixed();
      case TRANSPORT_VARIABLE -> ledger.transportVariable();
      case WASTE -> ledger.waste();
      case PROFIT -> ledger.profit();
      case UNITS_SOLD -> (double) ledger.unitsSold();
      case UNITS_SUBSTITUTED -> (double) ledger.unitsSubstituted();
      case UNITS_LOST -> (double) ledger.unitsLost();
      case VISITS -> (double) ledger.visits();
      case VAN_DAYS -> (double) ledger.vanDays();
      case KM -> ledger.km();
    };
  }

  public double mean(Collection<Ledger> ledgers) {
    return ledgers.stream().mapToDouble(this::valueIn).average().orElse(0);
  }

  public boolean isCount() {
    return EnumSet.range(UNITS_SOLD, VAN_DAYS).contains(this);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
