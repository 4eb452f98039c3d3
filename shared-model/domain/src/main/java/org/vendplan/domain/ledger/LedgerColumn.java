package org.vendplan.domain.ledger;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The columns of the ledger, as files and metrics name them. */
public enum LedgerColumn {
  REVENUE(Ledger::revenue),
  PURCHASE(Ledger::purchase),
  HOLDING(Ledger::holding),
  OPERATING(Ledger::operating),
  TRANSPORT_FIXED(Ledger::transportFixed),
  TRANSPORT_VARIABLE(Ledger::transportVariable),
  WASTE(Ledger::waste),
  PROFIT(Ledger::profit),
  UNITS_SOLD(Ledger::unitsSold),
  UNITS_SUBSTITUTED(Ledger::unitsSubstituted),
  UNITS_LOST(Ledger::unitsLost),
  VISITS(Ledger::visits),
  VAN_DAYS(Ledger::vanDays),
  KM(Ledger::km);

  @SuppressWarnings("ImmutableEnumChecker") // A reference to an accessor has no state.
  private final ToDoubleFunction<Ledger> accessor;

  LedgerColumn(ToDoubleFunction<Ledger> accessor) {
    this.accessor = accessor;
  }

  public double valueIn(Ledger ledger) {
    return accessor.applyAsDouble(ledger);
  }

  public double mean(Collection<Ledger> ledgers) {
    return ledgers.stream().mapToDouble(accessor).average().orElse(0);
  }

  public boolean isCount() {
    return EnumSet.range(UNITS_SOLD, VAN_DAYS).contains(this);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
