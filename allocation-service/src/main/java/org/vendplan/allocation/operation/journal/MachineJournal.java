package org.vendplan.allocation.operation.journal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.ReportedStockout;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.demand.reconciliation.VisitTimeCorrector;

/** All that is known of one machine on one calendar day. */
public record MachineJournal(
    List<Sale> sales,
    List<StockReading> readings,
    List<ReportedRefill> fillings,
    List<ReportedStockout> soldOuts,
    List<MachineAudit> audits) {
  /** The machine and date that a journal is for. */
  public record MachineDate(String machine, LocalDate date) {}

  /** A journal, and how many of the records that went into it were not known before. */
  public record MergeResult(MachineJournal journal, long changedRecords) {}

  /** One to add records to. */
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
    } else if (fact instanceof ReportedRefill filling) {
      fillings.add(filling);
    } else {
      soldOuts.add((ReportedStockout) fact);
    }
  }

  public void addAll(MachineJournal other) {
    other.facts().forEach(this::add);
    audits.addAll(other.audits);
  }

  /** For one machine's days: with each visit once, and at the time that the readings show. */
  public MachineJournal reconciled() {
    return new MachineJournal(
        sales, readings, VisitTimeCorrector.timed(fillings, readings), soldOuts, audits);
  }

  public Stream<ReportedFact> facts() {
    return Stream.of(sales, readings, fillings, soldOuts).flatMap(List::stream);
  }

  /**
   * Takes in one file's or one message's records. Its lines for the same moment and product add up,
   * as those of two compartments do. Against what is known they are a repeat or a correction, and
   * of two counts of sales the larger holds, because the smaller was exported before the day ended.
   */
  public MergeResult merge(MachineJournal report) {
    long[] added = {0};
    MachineJournal merged =
        new MachineJournal(
            merge(
                sales,
                report.sales,
                MachineJournal::saleKey,
                MachineJournal::sum,
                (known, sent) -> Math.abs(sent.units()) < Math.abs(known.units()) ? known : sent,
                added),
            merge(
                readings,
                report.readings,
                MachineJournal::key,
                StockReading::plus,
                (known, sent) -> sent,
                added),
            merge(
                fillings,
                report.fillings,
                MachineJournal::key,
                ReportedRefill::plus,
                (known, sent) -> sent,
                added),
            merge(
                soldOuts,
                report.soldOuts,
                MachineJournal::key,
                (a, b) -> a,
                (known, sent) -> sent,
                added),
            merge(
                audits,
                report.audits,
                MachineJournal::auditKey,
                (a, b) -> b,
                (known, sent) -> known.counters().equals(sent.counters()) ? known : sent,
                added));
    return new MergeResult(merged, added[0]);
  }

  /** Takes out what a report has records for, and counts those. */
  public MergeResult without(MachineJournal report) {
    MachineJournal rest =
        new MachineJournal(
            without(sales, report.sales, MachineJournal::saleKey),
            without(readings, report.readings, MachineJournal::key),
            without(fillings, report.fillings, MachineJournal::key),
            without(soldOuts, report.soldOuts, MachineJournal::key),
            without(audits, report.audits, MachineJournal::auditKey));
    return new MergeResult(
        rest, facts().count() + audits.size() - rest.facts().count() - rest.audits.size());
  }

  private static <T> List<T> without(List<T> known, List<T> sent, Function<T, List<?>> key) {
    Set<List<?>> keys = sent.stream().map(key).collect(Collectors.toSet());
    return known.stream().filter(record -> !keys.contains(key.apply(record))).toList();
  }

  private static List<?> auditKey(MachineAudit audit) {
    return List.of(audit.time());
  }

  private static List<?> saleKey(Sale sale) {
    return List.of(sale.time(), sale.product(), sale.id(), sale.units() < 0);
  }

  private static <T> List<T> merge(
      List<T> known,
      List<T> sent,
      Function<T, List<?>> key,
      BinaryOperator<T> sum,
      BinaryOperator<T> choice,
      long[] added) {
    Map<List<?>, T> all = new HashMap<>();
    known.forEach(record -> all.put(key.apply(record), record));
    sent.stream()
        .collect(Collectors.groupingBy(key))
        .forEach(
            (same, lines) -> {
              // A count that stands twice in a report was sent twice, but two such sales are two
              // sales.
              T whole =
                  (lines.get(0) instanceof Sale ? lines.stream() : lines.stream().distinct())
                      .reduce(sum)
                      .orElseThrow();
              T before = all.get(same);
              if (!all.merge(same, whole, choice).equals(before)) {
                added[0] += lines.size();
              }
            });
    return all.entrySet().stream()
        .map(entry -> Map.entry(entry.getKey().toString(), entry.getValue()))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .toList();
  }

  private static List<?> key(ReportedFact fact) {
    return List.of(fact.time(), fact.product());
  }

  private static Sale sum(Sale a, Sale b) {
    Double first = a.amount();
    Double second = b.amount();
    return new Sale(
        a.time(),
        a.machine(),
        a.product(),
        a.units() + b.units(),
        first == null || second == null
            ? null
            : Double.valueOf(Math.rint((first + second) * 1e6) / 1e6),
        a.id());
  }
}
