package org.vendplan.allocation.application;

import static java.util.Comparator.comparing;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.day.DispatchDay;
import org.vendplan.allocation.operation.journal.MachineRecords;
import org.vendplan.allocation.operation.sheets.DayTimetable;
import org.vendplan.demand.fact.CashCollection;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.runtime.access.Caller;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ResourceNotFoundException;

/** The counts that a driver enters at a stop. */
@Singleton
public class DriverCountService {

  @Inject Database database;
  @Inject JournalRepository journals;
  @Inject FieldRecordService records;

  /** What a driver counted of one product, in one slot or with an empty {@code slot} in all. */
  public record ProductCount(
      String slot, String product, int found, int filled, @Nullable Integer removed) {}

  /** What has been reported of a visit, each in order of time. */
  public record ReportedVisit(List<ReportedRefill> refills, List<CashCollection> collections) {

    /** With an empty {@code slot}, the counts of all the product's compartments. */
    public Optional<ReportedRefill.SlotCount> countOf(String slot, String product) {
      Optional<ReportedRefill> latest =
          refills.stream()
              .filter(refill -> refill.product().equals(product))
              .reduce((earlier, later) -> later);
      return slot.isEmpty()
          ? latest.map(
              refill ->
                  new ReportedRefill.SlotCount(
                      "", refill.found(), refill.filled(), refill.removed()))
          : latest.flatMap(
              refill ->
                  refill.slotsOrNone().stream()
                      .filter(
                          count ->
                              SelectionMapping.normalize(count.slot())
                                  .equals(SelectionMapping.normalize(slot)))
                      .findFirst());
    }

    public @Nullable Double cash() {
      return collections.isEmpty()
          ? null
          : Double.valueOf(collections.get(collections.size() - 1).amount());
    }

    Optional<LocalDateTime> time() {
      return Stream.<ReportedFact>concat(refills.stream(), collections.stream())
          .map(ReportedFact::time)
          .max(Comparator.naturalOrder());
    }
  }

  /** By machine, for those of a route whose counts have been reported. */
  public Map<String, ReportedVisit> reportedCounts(DepotDayDetails day, List<String> machines) {
    Map<String, ReportedVisit> visits = new HashMap<>();
    database.run(
        tx -> machines.forEach(machine -> visits.put(machine, reportedVisit(day, machine, tx))));
    visits.values().removeIf(visit -> visit.refills.isEmpty());
    return visits;
  }

  /** Counts that are sent again take the first ones' time, and so correct them. */
  public void record(
      DepotDayDetails day,
      String machine,
      List<ProductCount> counts,
      @Nullable Double cash,
      Caller caller) {
    if (!day.territory().hasMachine(machine)) {
      throw new ResourceNotFoundException("the depot has no machine '" + machine + "'");
    }
    if (counts.isEmpty()) {
      throw new BadInputException(InputProblem.of("enter what you found of at least one product"));
    }
    String time =
        database
            .call(tx -> reportedVisit(day, machine, tx))
            .time()
            .orElseGet(() -> timeOfVisit(day, machine))
            .toString();
    List<FieldReport.VisitLine> lines = new ArrayList<>();
    for (ProductCount count : counts) {
      lines.add(
          new FieldReport.VisitLine(
              time, machine, count.product, count.found, count.filled, count.removed, count.slot));
    }
    List<FieldReport.CashLine> collected =
        cash == null ? null : List.of(new FieldReport.CashLine(time, machine, cash, caller.name()));
    ImportSummary summary =
        records.recordReport(
            day.operation().name(),
            new FieldReport(null, null, lines, collected, null),
            "counts at " + machine,
            caller);
    if (summary.setAside() > 0) {
      throw new BadInputException(summary.warnings());
    }
  }

  /** A route of a later day that is driven today counts too. */
  private ReportedVisit reportedVisit(DepotDayDetails day, String machine, Transaction tx) {
    LocalDateTime start = earliestStart(day);
    LocalDateTime from = day.now().isBefore(start) ? day.now().toLocalDate().atStartOfDay() : start;
    LocalDateTime earlierVisit = visitBeforeForcedOne(day, machine);
    MachineRecords journal =
        journals.of(day.operation().name(), tx).since(machine, from.toLocalDate());
    Predicate<ReportedFact> isOfVisit =
        fact ->
            !fact.time().isBefore(from)
                && fact.time().isAfter(earlierVisit)
                && fact.time().isBefore(start.plusDays(1));
    return new ReportedVisit(
        journal.fillings().stream()
            .filter(isOfVisit)
            .sorted(comparing(ReportedRefill::time))
            .toList(),
        journal.collections().stream()
            .filter(isOfVisit)
            .sorted(comparing(CashCollection::time))
            .toList());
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
        .orElse(earliestStart(day).plusHours(DayTimetable.EARLY_HOURS));
  }

  private static LocalDateTime earliestStart(DepotDayDetails day) {
    double minute = PlanTimeline.startOf(day.operation().dayOf(day.date()));
    return day.territory().timeline().localTime(minute).minusHours(DayTimetable.EARLY_HOURS);
  }
}
