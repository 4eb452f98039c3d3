package org.vendplan.allocation.application;

import static java.util.Comparator.comparing;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.day.DispatchDay;
import org.vendplan.allocation.operation.journal.MachineJournal;
import org.vendplan.allocation.operation.sheets.DayTimetable;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.runtime.access.Caller;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ResourceNotFoundException;

/** The counts that a driver enters at a stop. */
@Singleton
public class DriverCountService {
  /** A driver may set out this long before the planning day begins. */
  private static final int EARLY_HOURS = 3;

  @Inject Database database;
  @Inject JournalRepository journals;
  @Inject FieldRecordService records;

  /** What a driver counted of one product. */
  public record ProductCount(String product, int found, int filled, @Nullable Integer removed) {}

  /** What has been reported of a route's visits, by machine and product. */
  public Map<String, Map<String, ReportedRefill>> reportedCounts(
      DepotDayDetails day, List<String> machines) {
    Map<String, Map<String, ReportedRefill>> counts = new HashMap<>();
    database.run(
        tx -> {
          for (String machine : machines) {
            for (ReportedRefill refill : reportedRefills(day, machine, tx)) {
              counts
                  .computeIfAbsent(machine, first -> new HashMap<>())
                  .put(refill.product(), refill);
            }
          }
        });
    return counts;
  }

  /** Counts that are sent again take the first ones' time, and so correct them. */
  public void record(
      DepotDayDetails day, String machine, List<ProductCount> counts, Caller caller) {
    if (!day.territory().hasMachine(machine)) {
      throw new ResourceNotFoundException("the depot has no machine '" + machine + "'");
    }
    if (counts.isEmpty()) {
      throw new BadInputException(InputProblem.of("enter what you found of at least one product"));
    }
    List<ReportedRefill> earlier = database.call(tx -> reportedRefills(day, machine, tx));
    String time =
        (earlier.isEmpty() ? timeOfVisit(day, machine) : earlier.get(earlier.size() - 1).time())
            .toString();
    List<FieldReport.VisitLine> lines = new ArrayList<>();
    for (ProductCount count : counts) {
      lines.add(
          new FieldReport.VisitLine(
              time, machine, count.product, count.found, count.filled, count.removed));
    }
    ImportSummary summary =
        records.recordReport(
            day.operation().name(),
            new FieldReport(null, null, lines),
            "counts at " + machine,
            caller);
    if (summary.setAside() > 0) {
      throw new BadInputException(summary.warnings());
    }
  }

  /** In order of time. A route of a later day that is driven today counts too. */
  private List<ReportedRefill> reportedRefills(
      DepotDayDetails day, String machine, Transaction tx) {
    LocalDateTime start = earliestStart(day);
    LocalDateTime from = day.now().isBefore(start) ? day.now().toLocalDate().atStartOfDay() : start;
    LocalDateTime earlierVisit = visitBeforeForcedOne(day, machine);
    MachineJournal journal =
        journals.of(day.operation().name(), tx).since(machine, from.toLocalDate());
    return journal.fillings().stream()
        .filter(refill -> !refill.time().isBefore(from) && refill.time().isAfter(earlierVisit))
        .filter(refill -> refill.time().isBefore(start.plusDays(1)))
        .sorted(comparing(ReportedRefill::time))
        .toList();
  }

  /** A machine that is forced onto the routes again after a visit needs counts of its own. */
  private static LocalDateTime visitBeforeForcedOne(DepotDayDetails day, String machine) {
    DispatchDay stored = day.stored();
    DayTimetable routes = day.routes();
    if (stored == null
        || routes == null
        || !stored.amendment().visit().contains(machine)
        || routes.day().dispatch().refills().stream()
            .noneMatch(due -> due.machine().equals(machine))) {
      return LocalDateTime.MIN;
    }
    return stored.routingInput().visitedToday().getOrDefault(machine, LocalDateTime.MIN);
  }

  /** Now, unless the day is over: then the planned arrival is nearer the truth. */
  private static LocalDateTime timeOfVisit(DepotDayDetails day, String machine) {
    DayTimetable routes = day.routes();
    if (routes == null || day.now().isBefore(earliestStart(day).plusDays(1))) {
      return day.now().truncatedTo(ChronoUnit.SECONDS);
    }
    return routes.routes().stream()
        .flatMap(route -> route.visits().stream())
        .filter(visit -> visit.machine().equals(machine))
        .map(visit -> routes.time(visit.arrival()))
        .findFirst()
        .orElse(earliestStart(day).plusHours(EARLY_HOURS));
  }

  private static LocalDateTime earliestStart(DepotDayDetails day) {
    double minute = PlanTimeline.startOf(day.operation().dayOf(day.date()));
    return day.territory().timeline().localTime(minute).minusHours(EARLY_HOURS);
  }
}
