package org.vendplan.allocation.operation.accounts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.vendplan.allocation.operation.journal.JournalLookup;
import org.vendplan.allocation.operation.journal.MachineRecords;
import org.vendplan.allocation.operation.sheets.DayTimetable;
import org.vendplan.allocation.operation.sheets.RouteTimetable;
import org.vendplan.demand.fact.LeftoverCount;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.domain.api.LeftoverCheck;
import org.vendplan.domain.route.PickLine;

/**
 * Sets what was packed for a day's stops beside what drivers put in, and what the warehouse counted
 * back.
 */
public final class LeftoverReconciler {

  private LeftoverReconciler() {}

  /** In the order of the routes' stops. */
  public static List<LeftoverCheck> of(DayTimetable day, JournalLookup journals) {
    List<LeftoverCheck> lines = new ArrayList<>();
    for (RouteTimetable route : day.routes()) {
      for (RouteTimetable.TimedStop stop : route.visits()) {
        MachineRecords journal = journals.since(stop.machine(), day.earliestVisit().toLocalDate());
        for (PickLine pick : day.linesToCount(stop)) {
          Predicate<ReportedFact> isOfLine =
              fact -> fact.product().equals(pick.product()) && day.covers(fact.time());
          Optional<ReportedRefill> refill =
              journal.fillings().stream().filter(isOfLine).reduce(ReportedRefill::plus);
          Optional<LeftoverCount> back =
              journal.leftovers().stream().filter(isOfLine).reduce(LeftoverCount::plus);
          lines.add(
              new LeftoverCheck(
                  day.day().depot(),
                  route.route().name(),
                  stop.number(),
                  stop.machine(),
                  pick.product(),
                  pick.packed(),
                  refill.map(ReportedRefill::filled).orElse(null),
                  refill.map(ReportedRefill::removed).orElse(null),
                  back.map(LeftoverCount::units).orElse(null)));
        }
      }
    }
    return lines;
  }
}
