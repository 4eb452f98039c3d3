package org.vendplan.demand.reconciliation;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.StockReading;

/**
 * Puts one machine's visits at their true times. A sheet has the planned arrival, or only a date,
 * and a refill at the wrong time would look like sales.
 */
public final class VisitTimeCorrector {
  /** What a miscount or a refund explains. */
  private static final int SLACK = 2;

  private final Map<String, NavigableMap<LocalDateTime, Integer>> stock = new HashMap<>();
  private final NavigableMap<LocalDateTime, List<ReportedRefill>> visits;

  private VisitTimeCorrector(List<ReportedRefill> fillings, List<StockReading> readings) {
    visits =
        fillings.stream()
            .collect(
                Collectors.groupingBy(ReportedRefill::time, TreeMap::new, Collectors.toList()));
    readings.forEach(
        reading ->
            stock
                .computeIfAbsent(reading.product(), product -> new TreeMap<>())
                .put(reading.time(), reading.stock()));
  }

  /** Equal lines of one date are one visit, reported twice. */
  public static List<ReportedRefill> timed(
      List<ReportedRefill> fillings, List<StockReading> readings) {
    if (fillings.isEmpty()) {
      return fillings;
    }
    VisitTimeCorrector all = new VisitTimeCorrector(fillings, readings);
    Set<ReportedRefill> seen = new HashSet<>();
    List<ReportedRefill> timed = new ArrayList<>();
    all.visits.forEach(
        (reported, lines) -> {
          LocalDateTime time = all.timeOf(lines).orElse(reported);
          lines.stream()
              .filter(line -> seen.add(at(line, reported.toLocalDate().atStartOfDay())))
              .forEach(line -> timed.add(at(line, time)));
        });
    return timed;
  }

  /** The nearest moment of its date at which the readings show the visit's largest refill. */
  private Optional<LocalDateTime> timeOf(List<ReportedRefill> lines) {
    return lines.stream()
        .filter(line -> stock.containsKey(line.product()))
        .max(Comparator.comparingInt(line -> line.left() - line.found()))
        .flatMap(
            line ->
                rises(line).stream()
                    .min(Comparator.comparing(time -> Duration.between(time, line.time()).abs())));
  }

  private List<LocalDateTime> rises(ReportedRefill line) {
    NavigableMap<LocalDateTime, Integer> readings =
        stock.getOrDefault(line.product(), new TreeMap<>());
    LocalDateTime midnight = line.time().toLocalDate().atStartOfDay();
    List<LocalDateTime> times = new ArrayList<>();
    for (var before =
            readings.lowerEntry(midnight) == null
                ? readings.firstEntry()
                : readings.lowerEntry(midnight);
        before != null && before.getKey().isBefore(midnight.plusDays(1));
        before = readings.higherEntry(before.getKey())) {
      Map.Entry<LocalDateTime, Integer> after = readings.higherEntry(before.getKey());
      if (after != null && after.getValue() > before.getValue() + SLACK) {
        LocalDateTime from = before.getKey();
        LocalDateTime to = after.getKey();
        if (!line.time().isBefore(from) && !line.time().isAfter(to)) {
          return List.of();
        }
        LocalDateTime time = line.time().isBefore(from) ? from.plusSeconds(1) : to.minusSeconds(1);
        if (before.getValue() >= line.found() - SLACK
            && after.getValue() <= line.left() + SLACK
            && time.toLocalDate().equals(midnight.toLocalDate())
            && !isReportedOtherwise(line, from, to)) {
          times.add(time);
        }
      }
    }
    return times;
  }

  private boolean isReportedOtherwise(ReportedRefill line, LocalDateTime from, LocalDateTime to) {
    return visits.subMap(from, true, to, true).values().stream()
        .flatMap(List::stream)
        .filter(other -> other.product().equals(line.product()))
        .anyMatch(
            other ->
                !other.time().toLocalDate().equals(line.time().toLocalDate())
                    || !at(other, line.time()).equals(line));
  }

  private static ReportedRefill at(ReportedRefill line, LocalDateTime time) {
    return new ReportedRefill(
        time, line.machine(), line.product(), line.found(), line.filled(), line.removed());
  }
}
