package org.vendplan.demand.reconciliation;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static org.vendplan.demand.reconciliation.SalesReconciliation.MISCOUNT;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.StockReading;

/**
 * Moves a machine's reported visits to the times that its stock readings show. A driver's sheet has
 * the planned arrival, or only a date, and a refill at the wrong time would look like sales.
 */
public final class VisitTimeCorrector {
  private final Map<String, NavigableMap<LocalDateTime, Integer>> stockByProduct = new HashMap<>();
  private final NavigableMap<LocalDateTime, List<ReportedRefill>> visits = new TreeMap<>();

  public VisitTimeCorrector(List<ReportedRefill> refills, List<StockReading> readings) {
    for (ReportedRefill refill : refills) {
      visits.computeIfAbsent(refill.time(), time -> new ArrayList<>()).add(refill);
    }
    for (StockReading reading : readings) {
      var stock = stockByProduct.computeIfAbsent(reading.product(), product -> new TreeMap<>());
      stock.put(reading.time(), reading.stock());
    }
  }

  /** Equal lines of one date are one visit that was reported twice, and are given once. */
  public List<ReportedRefill> correctedRefills() {
    Set<ReportedRefill> seen = new HashSet<>();
    List<ReportedRefill> corrected = new ArrayList<>();
    for (List<ReportedRefill> visit : visits.values()) {
      LocalDateTime time = trueTime(visit);
      visit.stream()
          .filter(line -> seen.add(dateOnly(line)))
          .forEach(line -> corrected.add(line.at(time)));
    }
    return corrected;
  }

  /** Judged by the visit's largest refill of a product that has readings. */
  private LocalDateTime trueTime(List<ReportedRefill> visit) {
    LocalDateTime reported = visit.get(0).time();
    return visit.stream()
        .filter(line -> stockByProduct.containsKey(line.product()))
        .max(comparingInt(line -> line.left() - line.found()))
        .stream()
        .flatMap(line -> matchingRises(line).stream())
        .min(comparing(time -> Duration.between(time, reported).abs()))
        .orElse(reported);
  }

  /** The times of its date at which readings show this refill; none if its own time fits a rise. */
  private List<LocalDateTime> matchingRises(ReportedRefill line) {
    var stock = requireNonNull(stockByProduct.get(line.product()));
    LocalDateTime midnight = dateOnly(line).time();
    List<LocalDateTime> times = new ArrayList<>();
    for (var after : stock.tailMap(midnight, true).entrySet()) {
      var before = stock.lowerEntry(after.getKey());
      if (before != null && !before.getKey().isBefore(midnight.plusDays(1))) {
        break;
      }
      if (before != null && after.getValue() > before.getValue() + MISCOUNT) {
        LocalDateTime from = before.getKey();
        LocalDateTime to = after.getKey();
        if (!line.time().isBefore(from) && !line.time().isAfter(to)) {
          return List.of();
        }
        LocalDateTime time = line.time().isBefore(from) ? from.plusSeconds(1) : to.minusSeconds(1);
        if (before.getValue() >= line.found() - MISCOUNT
            && after.getValue() <= line.left() + MISCOUNT
            && time.toLocalDate().equals(midnight.toLocalDate())
            && !hasOtherRefill(line, from, to)) {
          times.add(time);
        }
      }
    }
    return times;
  }

  private boolean hasOtherRefill(ReportedRefill line, LocalDateTime from, LocalDateTime to) {
    return visits.subMap(from, true, to, true).values().stream()
        .flatMap(List::stream)
        .filter(other -> other.product().equals(line.product()))
        .anyMatch(other -> !dateOnly(other).equals(dateOnly(line)));
  }

  private static ReportedRefill dateOnly(ReportedRefill line) {
    return line.at(line.time().toLocalDate().atStartOfDay());
  }
}
