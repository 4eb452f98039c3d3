package org.vendplan.allocation.operation.depot;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.PlanTimeline;

/** One moment, as a depot's calendar sees it. */
public final class DepotClock {
  private final DepotTerritory territory;
  private final PlanTimeline timeline;
  private final ZoneId zone;
  private final Instant instant;

  public DepotClock(DepotTerritory territory, Instant instant) {
    this.territory = territory;
    this.instant = instant;
    timeline = territory.timeline();
    zone = ZoneId.of(territory.settings().rhythm().timeZone());
  }

  public LocalDateTime now() {
    return LocalDateTime.ofInstant(instant, zone);
  }

  public double minute() {
    return timeline.minuteOf(now());
  }

  /** The day with today's date; 0 or less before the operation begins. */
  public int today() {
    return timeline.dayOf(now().toLocalDate());
  }

  /** The first day that is not over: today, or yesterday while a night shift is still out. */
  public int firstOpenDay() {
    return Math.max(1, isOver(today() - 1) ? today() : today() - 1);
  }

  public boolean isOver(int day) {
    return minute() >= PlanTimeline.startOf(day) + territory.workingHours().to();
  }

  /** The working day whose routes are due now. Days that passed without any are not caught up. */
  public OptionalInt dayToIssue(int lastIssued) {
    return IntStream.rangeClosed(Math.max(firstOpenDay(), lastIssued + 1), today() + 1)
        .filter(day -> timeline.isWorkingDay(day) && !issueTime(day).isAfter(instant))
        .max();
  }

  /** The next issue of routes, or the next midnight, when a day of the ledger begins. */
  public Instant nextWake() {
    return Stream.of(
            issueTime(today()),
            issueTime(today() + 1),
            timeline.date(today() + 1).atStartOfDay(zone).toInstant())
        .filter(instant::isBefore)
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  private Instant issueTime(int day) {
    return timeline
        .localTime(
            PlanTimeline.startOf(day) - territory.settings().operationSettings().leadMinutes())
        .atZone(zone)
        .toInstant();
  }
}
