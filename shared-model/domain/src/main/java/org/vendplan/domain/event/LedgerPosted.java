package org.vendplan.domain.event;

import java.util.List;
import org.vendplan.domain.ledger.BookedDayLedger;

/**
 * Real days are booked, or corrected. For each day the highest revision holds.
 *
 * @param deleted whether the operation is gone, and with it all of the depot's earlier revisions
 */
public record LedgerPosted(
    String operation, String depot, int revision, List<BookedDayLedger> days, boolean deleted)
    implements Event {
  public LedgerPosted(String operation, String depot, int revision, List<BookedDayLedger> days) {
    this(operation, depot, revision, days, false);
  }

  @Override
  public String key() {
    return operation + "/" + depot;
  }

  @Override
  public String identity() {
    return key() + "/" + revision;
  }
}
