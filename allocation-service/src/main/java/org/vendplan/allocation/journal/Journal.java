package org.vendplan.allocation.journal;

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
import org.vendplan.domain.field.Audit;
import org.vendplan.domain.field.Fact;
import org.vendplan.domain.field.Filling;
import org.vendplan.domain.field.Reading;
import org.vendplan.domain.field.Sale;
import org.vendplan.domain.field.SoldOut;

/** All that is known of one machine on one calendar day. */
public record Journal(
    List<Sale> sales,
    List<Reading> readings,
    List<Filling> fillings,
    List<SoldOut> soldOuts,
    List<Audit> audits) {
  /** The machine and date that a journal is for. */
  public record Page(String machine, LocalDate date) {}

  /** A journal, and how many of the records that went into it were not known before. */
  public record Merged(Journal journal, long added) {}

  /** One to add records to. */
  public static Journal blank() {
    return new Journal(
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  public void add(Fact fact) {
    if (fact instanceof Sale sale) {
      sales.add(sale);
    } else if (fact instanceof Reading reading) {
      readings.add(reading);
    } else if (fact instanceof Filling filling) {
      fillings.add(filling);
    } else {
      soldOuts.add((SoldOut) fact);
    }
  }

  public void addAll(Journal other) {
    other.facts().forEach(this::add);
    audits.addAll(other.audits);
  }

  /** For one machine's days: with each visit once, and at the time that the readings show. */
  public Journal reconciled() {
    return new Journal(sales, readings, Visits.timed(fillings, readings), soldOuts, audits);
  }

  public Stream<Fact> facts() {
    return Stream.of(sales, readings, fillings, soldOuts).flatMap(List::stream);
  }

  /**
   * Takes in one file's or one message's records. Its lines for the same moment and product add up,
   * as those of two compartments do. Against what is known they are a repeat or a correction, and
   * of two counts of sales the larger holds, because the smaller was exported before the day ended.
   */
  public Merged merge(Journal report) {
    long[] added = {0};
    Journal merged =
        new Journal(
            merge(
                sales,
                report.sales,
                Journal::saleKey,
                Journal::sum,
                (known, sent) -> Math.abs(sent.units()) < Math.abs(known.units()) ? known : sent,
                added),
            merge(
                readings,
                report.readings,
                Journal::key,
                Reading::plus,
                (known, sent) -> sent,
                added),
            merge(
                fillings,
                report.fillings,
                Journal::key,
                Filling::plus,
                (known, sent) -> sent,
                added),
            merge(
                soldOuts, report.soldOuts, Journal::key, (a, b) -> a, (known, sent) -> sent, added),
            merge(
                audits,
                report.audits,
                Journal::auditKey,
                (a, b) -> b,
                (known, sent) -> known.counters().equals(sent.counters()) ? known : sent,
                added));
    return new Merged(merged, added[0]);
  }

  /** Takes out what a report has records for, and counts those. */
  public Merged without(Journal report) {
    Journal rest =
        new Journal(
            without(sales, report.sales, Journal::saleKey),
            without(readings, report.readings, Journal::key),
            without(fillings, report.fillings, Journal::key),
            without(soldOuts, report.soldOuts, Journal::key),
            without(audits, report.audits, Journal::auditKey));
    return new Merged(
        rest, facts().count() + audits.size() - rest.facts().count() - rest.audits.size());
  }

  private static <T> List<T> without(List<T> known, List<T> sent, Function<T, List<?>> key) {
    Set<List<?>> keys = sent.stream().map(key).collect(Collectors.toSet());
    return known.stream().filter(record -> !keys.contains(key.apply(record))).toList();
  }

  private static List<?> auditKey(Audit audit) {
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

  private static List<?> key(Fact fact) {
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
