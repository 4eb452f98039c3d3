package org.vendplan.allocation.application;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.day.DispatchDay;
import org.vendplan.allocation.operation.depot.DepotClock;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.sheets.DayTimetable;
import org.vendplan.allocation.operation.sheets.DriverSheet;
import org.vendplan.domain.api.DayStatus;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.operation.DayAmendment;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ResourceNotFoundException;
import org.vendplan.runtime.network.NetworkCatalog;

/** What users can ask of a real day. */
@Singleton
public class DispatchService {
  private static final int FURTHEST_DAYS = 92;
  private static final int MOST_NAMED = 10;

  private final NetworkCatalog networks;
  private final DepotScheduler operator;
  private final OperationClock now;

  private final Template sheets;

  DispatchService(
      NetworkCatalog networks,
      DepotScheduler operator,
      OperationClock now,
      @Location("sheets.html") Template sheets) {
    this.sheets = sheets;
    this.networks = networks;
    this.operator = operator;
    this.now = now;
  }

  /** A date, or "next" for the first working day after today. */
  public LocalDate date(VendingOperation operation, String text, Transaction tx) {
    Network network = networks.find(operation.network(), tx).orElseThrow();
    LocalDate today = now.today(network);
    if (text.equals("next")) {
      return Stream.iterate(
              Collections.max(List.of(today.plusDays(1), operation.from())),
              date -> date.plusDays(1))
          .filter(date -> network.settings().rhythm().workingDays().contains(date.getDayOfWeek()))
          .findFirst()
          .orElseThrow();
    }
    LocalDate date = RequestDates.named(text, today);
    if (date.isBefore(operation.from())) {
      throw new BadInputException(
          InputProblem.of(
              "'" + operation.name() + "' starts on " + operation.from() + ", after " + date));
    }
    if (date.isAfter(Collections.max(List.of(today, operation.from())).plusDays(FURTHEST_DAYS))) {
      throw new BadInputException(
          InputProblem.of(date + " is more than " + FURTHEST_DAYS + " days ahead"));
    }
    return date;
  }

  /**
   * A depot's day for a page, which is previewed if it has no routes yet. Without a date it is the
   * first working day whose shift is not over.
   */
  public DepotDayDetails show(
      String name, @Nullable String depotName, @Nullable String text, Transaction tx) {
    VendingOperation operation = OperationService.operation(name, tx);
    Network network = networks.find(operation.network(), tx).orElseThrow();
    List<String> depots = network.activeDepots();
    String depot = requireNonNullElse(depotName, depots.get(0));
    if (!depots.contains(depot)) {
      throw new ResourceNotFoundException("there is no depot '" + depot + "'");
    }
    DepotTerritory territory = territory(operation, network, depot);
    DepotClock clock = new DepotClock(territory, now.instant());
    LocalDate date =
        text == null || text.isEmpty()
            ? territory
                .timeline()
                .date(territory.timeline().firstWorkingDayFrom(clock.firstOpenDay()))
            : date(operation, text, tx);
    String id = OperatedDepot.id(name, depot);
    Optional<DispatchDay> row = DispatchDay.find(id, day(operation, date), tx);
    if (row.isEmpty() && day(operation, date) >= clock.firstOpenDay()) {
      row = Optional.of(DispatchDay.open(id, day(operation, date), tx));
      operator.nudge(tx);
    }
    return new DepotDayDetails(
        operation,
        depots,
        territory,
        date,
        clock.now(),
        day(operation, date) < clock.firstOpenDay(),
        row.orElse(null),
        row.flatMap(DispatchDay::result)
            .map(result -> withTerritories(List.of(result), tx).get(0))
            .orElse(null));
  }

  /** The same, but a preview is planned again if reports have come in since. */
  public DepotDayDetails showLatest(
      String name, @Nullable String depot, @Nullable String text, Transaction tx) {
    DepotDayDetails day = show(name, depot, text, tx);
    if (!DispatchDay.renew(
        OperatedDepot.id(name, day.depot()), day(day.operation(), day.date()), tx)) {
      return day;
    }
    operator.nudge(tx);
    return show(name, depot, text, tx);
  }

  /** Previews the day anew at each depot that has not issued it. */
  public void request(VendingOperation operation, LocalDate date, Transaction tx) {
    int day = day(operation, date);
    Network network = networks.find(operation.network(), tx).orElseThrow();
    List<String> open =
        network.activeDepots().stream()
            .filter(depot -> !hasPassed(day, territory(operation, network, depot)))
            .toList();
    if (open.isEmpty()
        && OperatedDepot.ids(operation.name(), tx).stream()
            .noneMatch(
                depot ->
                    DispatchDay.find(depot, day, tx).filter(DispatchDay::isIssued).isPresent())) {
      throw new BadInputException(
          InputProblem.of(
              "no routes were issued on " + date + ", and a day that has passed is not planned"));
    }
    for (String depot : open) {
      DispatchDay row = DispatchDay.open(OperatedDepot.id(operation.name(), depot), day, tx);
      if (!row.isIssued() || row.stage() == DispatchDay.Stage.FAILED) {
        row.want();
        tx.update(row);
      }
    }
    operator.nudge(tx);
  }

  /** Plans a depot's day again, even if it has been issued. */
  public void amend(
      VendingOperation operation,
      LocalDate date,
      String depot,
      DayAmendment amendment,
      Transaction tx) {
    Network network = networks.find(operation.network(), tx).orElseThrow();
    if (!network.activeDepots().contains(depot)) {
      throw new ResourceNotFoundException("there is no depot '" + depot + "'");
    }
    DepotTerritory territory = territory(operation, network, depot);
    InputProblems problems = new InputProblems();
    if (hasPassed(day(operation, date), territory)) {
      problems.error(InputProblem.of(date + " has passed"));
    }
    amendment.visit().stream()
        .filter(machine -> !territory.hasMachine(machine))
        .forEach(
            machine ->
                problems.error(InputProblem.of("the depot has no machine '" + machine + "'")));
    amendment
        .fleet()
        .forEach(
            (vehicle, count) -> {
              if (territory.vehicles().stream().noneMatch(van -> van.name().equals(vehicle))
                  || count == null
                  || count < 0) {
                problems.error(
                    InputProblem.of(
                        "the depot cannot have " + count + " of the van '" + vehicle + "'"));
              }
            });
    problems.throwIfErrors();
    DispatchDay row =
        DispatchDay.open(OperatedDepot.id(operation.name(), depot), day(operation, date), tx);
    row.amend(amendment);
    tx.update(row);
    operator.nudge(tx);
  }

  public DayStatus status(VendingOperation operation, LocalDate date, Transaction tx) {
    List<DispatchDay> rows =
        OperatedDepot.ids(operation.name(), tx).stream()
            .flatMap(depot -> DispatchDay.find(depot, day(operation, date), tx).stream())
            .toList();
    if (rows.isEmpty()) {
      throw new ResourceNotFoundException(
          "there are no routes for " + date + " yet; a POST to this address previews them");
    }
    Optional<String> failure = rows.stream().flatMap(row -> row.failure().stream()).findFirst();
    if (failure.isPresent()
        || rows.stream().anyMatch(row -> row.stage() != DispatchDay.Stage.DONE)) {
      return new DayStatus(
          date,
          failure.isPresent() ? JobState.FAILED : JobState.RUNNING,
          failure.orElse(null),
          List.of(),
          List.of());
    }
    List<DepotDayRoutes> depots = rows.stream().flatMap(row -> row.result().stream()).toList();
    return new DayStatus(date, JobState.DONE, null, depots, warnings(operation, date, depots, tx));
  }

  public List<DayTimetable> withTerritories(List<DepotDayRoutes> depots, Transaction tx) {
    return depots.stream()
        .map(day -> DayTimetable.of(day, networks.territory(day.network(), day.depot(), tx)))
        .toList();
  }

  /** The drivers' sheets, as one page to print. */
  public String sheets(String name, List<DayTimetable> days) {
    return sheets
        .data("operation", name, "date", days.get(0).day().date(), "sheets", DriverSheet.of(days))
        .setAttribute(TemplateInstance.TIMEOUT, 120_000L)
        .render();
  }

  private List<String> warnings(
      VendingOperation operation, LocalDate date, List<DepotDayRoutes> depots, Transaction tx) {
    List<String> warnings = new ArrayList<>();
    if (!networks
        .find(operation.network(), tx)
        .orElseThrow()
        .settings()
        .rhythm()
        .workingDays()
        .contains(date.getDayOfWeek())) {
      warnings.add(date + " is not a working day");
    }
    if (operation.until() != null) {
      warnings.add("the operation was stopped on " + operation.until());
    }
    List<String> missed = depots.stream().flatMap(day -> day.missed().stream()).toList();
    if (!missed.isEmpty()) {
      warnings.add(
          FigureFormats.count(missed.size(), "visit")
              + " with no report rolled forward: "
              + missed.stream().limit(MOST_NAMED).collect(Collectors.joining("', '", "'", "'"))
              + (missed.size() > MOST_NAMED ? " and more" : ""));
    }
    long unserved = depots.stream().mapToLong(day -> day.dispatch().unserved().size()).sum();
    if (unserved > 0) {
      warnings.add(
          FigureFormats.count(unserved, "due machine")
              + " got no route; unserved.csv has the reasons");
    }
    return warnings;
  }

  private boolean hasPassed(int day, DepotTerritory territory) {
    return day < new DepotClock(territory, now.instant()).firstOpenDay();
  }

  private static DepotTerritory territory(
      VendingOperation operation, Network network, String depot) {
    return new DepotTerritory(network.forDepot(depot, operation.from()), depot);
  }

  private static int day(VendingOperation operation, LocalDate date) {
    return (int) ChronoUnit.DAYS.between(operation.from(), date) + 1;
  }
}
