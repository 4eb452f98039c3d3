package org.vendplan.demand.fact;

import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * A fact as its file or message has it.
 *
 * @param offset that of the fact's time; null where the time is local to the machine's depot
 * @param outcome of a sale; {@code SOLD} for any other fact
 */
public record ReportedLine(
    ReportedFact fact, long row, @Nullable ZoneOffset offset, VendOutcome outcome) {
  public ReportedLine(ReportedFact fact, long row, @Nullable ZoneOffset offset) {
    this(fact, row, offset, VendOutcome.SOLD);
  }

  public ReportedLine with(ReportedFact other) {
    return new ReportedLine(other, row, offset, outcome);
  }
}
