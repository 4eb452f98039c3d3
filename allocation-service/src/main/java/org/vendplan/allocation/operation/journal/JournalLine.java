package org.vendplan.allocation.operation.journal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.fact.CashCollection;
import org.vendplan.demand.fact.LeftoverCount;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedLine;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.ReportedStockout;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.demand.fact.VendOutcome;

/**
 * One record of an upload, as it is stored. It has exactly one of the seven kinds.
 *
 * @param row its number in its file, or in its list of a report; 0 where it has none
 * @param offset of its time, in seconds; null where that is local to the machine's depot
 * @param cancelled how a vend ended that is no sale after all; else null
 * @param setAside why it could not be used when it came; null if it could
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record JournalLine(
    long row,
    @Nullable Integer offset,
    @Nullable Sale sale,
    @Nullable StockReading reading,
    @Nullable ReportedRefill refill,
    @Nullable ReportedStockout stockout,
    @Nullable MachineAudit audit,
    @Nullable CashCollection collection,
    @Nullable LeftoverCount leftover,
    @Nullable VendOutcome cancelled,
    @Nullable String setAside) {
  public static JournalLine of(ReportedLine line) {
    ZoneOffset offset = line.offset();
    return of(
        line.fact(),
        line.row(),
        offset == null ? null : Integer.valueOf(offset.getTotalSeconds()),
        line.outcome() == VendOutcome.SOLD ? null : line.outcome(),
        null);
  }

  /** Takes a fact or an audit that has a local time. */
  public static JournalLine ofRecord(Object record) {
    return of(record, 0, null, null, null);
  }

  private static JournalLine of(
      Object record,
      long row,
      @Nullable Integer offset,
      @Nullable VendOutcome cancelled,
      @Nullable String setAside) {
    return new JournalLine(
        row,
        offset,
        record instanceof Sale sale ? sale : null,
        record instanceof StockReading reading ? reading : null,
        record instanceof ReportedRefill refill ? refill : null,
        record instanceof ReportedStockout stockout ? stockout : null,
        record instanceof MachineAudit audit ? audit : null,
        record instanceof CashCollection collection ? collection : null,
        record instanceof LeftoverCount leftover ? leftover : null,
        cancelled,
        setAside);
  }

  /** Null for an audit. */
  public @Nullable ReportedFact fact() {
    if (sale != null || reading != null) {
      return sale != null ? sale : reading;
    }
    if (collection != null || leftover != null) {
      return collection != null ? collection : leftover;
    }
    return refill != null ? refill : stockout;
  }

  public String machine() {
    return audit != null ? audit.machine() : requireNonNull(fact()).machine();
  }

  public LocalDateTime time() {
    return audit != null ? audit.time() : requireNonNull(fact()).time();
  }

  /** Empty for an audit or a collection of cash. */
  public String product() {
    return audit != null ? "" : requireNonNull(fact()).product();
  }

  Object record() {
    return audit != null ? audit : requireNonNull(fact());
  }

  /** The same row, with the record in other words. */
  JournalLine with(Object record) {
    return of(record, row, offset, cancelled, setAside);
  }

  JournalLine withLocalTime(Object record) {
    return of(record, row, null, cancelled, setAside);
  }

  JournalLine setAsideFor(@Nullable String reason) {
    return of(record(), row, offset, cancelled, reason);
  }

  /** Without its row, which tells nothing of what it says. */
  JournalLine unnumbered() {
    return of(record(), 0, offset, cancelled, setAside);
  }

  /** Whether it may take back a sale of an earlier day. */
  boolean refundsByItsId() {
    return cancelled == VendOutcome.REFUNDED && sale != null && Vend.isDistinctive(sale.id());
  }
}
