package org.vendplan.allocation.operation.journal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.ReportedStockout;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;

/** All the records of one machine on one calendar day. */
public record MachineJournal(
    List<Sale> sales,
    List<StockReading> readings,
    List<ReportedRefill> fillings,
    List<ReportedStockout> soldOuts,
    List<MachineAudit> audits) {
  /** The machine and date that a journal is for. */
  public record MachineDate(String machine, LocalDate date) {}

  /** A changed journal, and how many records were added, corrected or taken out. */
  public record MergeResult(MachineJournal journal, long changedRecords) {}

  /** A journal to add records to. */
  public static MachineJournal empty() {
    return new MachineJournal(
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
    } else {
      soldOuts.add((ReportedStockout) fact);
    }
  }

  public void addAll(MachineJournal other) {
    sales.addAll(other.sales);
    readings.addAll(other.readings);
    fillings.addAll(other.fillings);
    soldOuts.addAll(other.soldOuts);
    audits.addAll(other.audits);
  }

  /**
   * Takes in one file's or one message's records. Its lines for the same time and product add up,
   * as those of two compartments do. Against a known record they are a repeat or a correction.
   */
  public MergeResult merge(MachineJournal report) {
    var merger = new RecordMerger();
    var merged =
        new MachineJournal(
            merger.merge(sales, report.sales, Sale::plus),
            merger.merge(readings, report.readings, StockReading::plus),
            merger.merge(fillings, report.fillings, ReportedRefill::plus),
            merger.merge(soldOuts, report.soldOuts, (first, second) -> first),
            merger.merge(audits, report.audits, (first, second) -> second));
    return new MergeResult(merged, merger.changedRecords);
  }

  /** Takes out the records for which a report has one with the same key. */
  public MergeResult without(MachineJournal report) {
    var merger = new RecordMerger();
    var rest =
        new MachineJournal(
            merger.remove(sales, report.sales),
            merger.remove(readings, report.readings),
            merger.remove(fillings, report.fillings),
            merger.remove(soldOuts, report.soldOuts),
            merger.remove(audits, report.audits));
    return new MergeResult(rest, merger.changedRecords);
  }

  /** Matches sent records with known ones of the same kind, and counts the changes. */
  private static final class RecordMerger {
    private long changedRecords;

    <T> List<T> merge(List<T> known, List<T> sent, BinaryOperator<T> sum) {
      Map<List<?>, T> all = new HashMap<>();
      known.forEach(record -> all.put(key(record), record));
      for (List<T> lines : sent.stream().collect(groupingBy(RecordMerger::key)).values()) {
        // Two equal counts in a report are one that was sent twice, but two equal sales are two.
        Stream<T> parts = lines.get(0) instanceof Sale ? lines.stream() : lines.stream().distinct();
        T whole = parts.reduce(sum).orElseThrow();
        T before = all.get(key(whole));
        if (before == null || corrects(whole, before)) {
          all.put(key(whole), whole);
          changedRecords += lines.size();
        }
      }
      return all.entrySet().stream()
          .map(entry -> Map.entry(entry.getKey().toString(), entry.getValue()))
          .sorted(Map.Entry.comparingByKey())
          .map(Map.Entry::getValue)
          .toList();
    }

    <T> List<T> remove(List<T> known, List<T> sent) {
      Set<List<?>> keys = sent.stream().map(RecordMerger::key).collect(toSet());
      List<T> rest = known.stream().filter(record -> !keys.contains(key(record))).toList();
      changedRecords += known.size() - rest.size();
      return rest;
    }

    /**
     * A smaller count of sales was exported before its day ended, and corrects nothing. An audit
     * that is sent again keeps the products that its selections had the first time.
     */
    private static boolean corrects(Object sent, Object known) {
      if (sent instanceof Sale sale && Math.abs(sale.units()) < Math.abs(((Sale) known).units())) {
        return false;
      }
      return sent instanceof MachineAudit audit
          ? !audit.counters().equals(((MachineAudit) known).counters())
          : !sent.equals(known);
    }

    /** Records with the same key report the same event. */
    private static List<?> key(Object record) {
      if (record instanceof Sale sale) {
        return List.of(sale.time(), sale.product(), sale.id(), sale.units() < 0);
      }
      return record instanceof ReportedFact fact
          ? List.of(fact.time(), fact.product())
          : List.of(((MachineAudit) record).time());
    }
  }
}
