package org.vendplan.domain.event;

import java.util.List;
import org.vendplan.domain.ledger.BookedDayLedger;

/** Real days are booked, or corrected. For each day the highest revision holds. */
public record LedgerPosted(String operation, String depot, int revision, List<BookedDayLedger> days)
    implements Event {
  @Override
  public String key() {
    return operation + "/" + depot;
  }

  @Override
  public String identity() {
    return key() + "/" + revision;
  }
}
