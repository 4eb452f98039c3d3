package org.vendplan.allocation.operation.journal;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.fact.CashCollection;
import org.vendplan.demand.fact.LeftoverCount;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.ReportedStockout;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;

/**
 * The records of one machine on one calendar day, each once. The {@link Journal} works them out
 * from its uploads.
 */
public record MachineRecords(
    List<Sale> sales,
    List<StockReading> readings,
    List<ReportedRefill> fillings,
    List<ReportedStockout> soldOuts,
    List<MachineAudit> audits,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<CashCollection> collections,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<LeftoverCount> leftovers) {

  public MachineRecords {
    // A day without any is stored without them.
    collections = requireNonNullElse(collections, List.of());
    leftovers = requireNonNullElse(leftovers, List.of());
  }

  /** A journal to add records to. */
  public static MachineRecords empty() {
    return new MachineRecords(
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  public void add(ReportedFact fact) {
    if (fact instanceof Sale sale) {
      sales.add(sale);
    } else if (fact instanceof StockReading reading) {
      readings.add(reading);
    } else if (fact instanceof ReportedRefill refill) {
      fillings.add(refill);
    } else if (fact instanceof CashCollection collection) {
      collections.add(collection);
    } else if (fact instanceof LeftoverCount leftover) {
      leftovers.add(leftover);
    } else {
      soldOuts.add((ReportedStockout) fact);
    }
  }

  public void addAll(MachineRecords other) {
    sales.addAll(other.sales);
    readings.addAll(other.readings);
    fillings.addAll(other.fillings);
    soldOuts.addAll(other.soldOuts);
    audits.addAll(other.audits);
    collections.addAll(other.collections);
    leftovers.addAll(other.leftovers);
  }

  public List<Object> records() {
    return Stream.of(sales, readings, fillings, soldOuts, audits, collections, leftovers)
        .<Object>flatMap(List::stream)
        .toList();
  }
}
