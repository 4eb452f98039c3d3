package org.vendplan.allocation.web;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.NotFoundException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.dispatch.DispatchedDay;
import org.vendplan.allocation.dispatch.DriverSheet;
import org.vendplan.allocation.messaging.Operator;
import org.vendplan.allocation.operation.Business;
import org.vendplan.allocation.operation.DepotClock;
import org.vendplan.allocation.store.DayRow;
import org.vendplan.allocation.store.DepotRow;
import org.vendplan.allocation.store.Now;
import org.vendplan.domain.job.JobState;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.operation.Amendment;
import org.vendplan.domain.operation.DayStatus;
import org.vendplan.domain.operation.DepotDay;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.results.Figures;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.network.Networks;

/** What users can ask of a real day. */
@Singleton
class DayDesk {
  private static final int FURTHEST_DAYS = 92;
  private static final int MOST_NAMED = 10;

  private final Networks networks;
  private final Operator operator;
  private final Now now;

  private final Template sheets;

  DayDesk(Networks networks, Operator operator, Now now, @Location("sheets.html") Template sheets) {
    this.sheets = sheets;
    this.networks = networks;
    this.operator = operator;
    this.now = now;
  }

  /** A date, or "next" for the first working day after today. */
  LocalDate date(Business operation, String text, Transaction tx) {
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
    LocalDate date = Dates.named(text, today);
    if (date.isBefore(operation.from())) {
      throw new BadInputException(
          Problem.of(
              "'" + operation.name() + "' starts on " + operation.from() + ", after " + date));
    }
    if (date.isAfter(Collections.max(List.of(today, operation.from())).plusDays(FURTHEST_DAYS))) {
      throw new BadInputException(
          Problem.of(date + " is more than " + FURTHEST_DAYS + " days ahead"));
    }
    return date;
  }

  /**
   * A depot's day for a page, which is previewed if it has no routes yet. Without a date it is the
   * first working day whose shift is not over.
   */
  ShownDay show(String name, @Nullable String depotName, @Nullable String text, Transaction tx) {
    Business operation = Desk.operation(name, tx);
    Network network = networks.find(operation.network(), tx).orElseThrow();
    List<String> depots = network.activeDepots();
    String depot = requireNonNullElse(depotName, depots.get(0));
    if (!depots.contains(depot)) {
      throw new NotFoundException("there is no depot '" + depot + "'");
    }
    Territory territory = territory(operation, network, depot);
    DepotClock clock = new DepotClock(territory, now.instant());
    LocalDate date =
        text == null || text.isEmpty()
            ? territory.timeline().date(territory.timeline().workingDayFrom(clock.current()))
            : date(operation, text, tx);
    String id = DepotRow.id(name, depot);
    Optional<DayRow> row = DayRow.find(id, day(operation, date), tx);
    if (row.isEmpty() && day(operation, date) >= clock.current()) {
      row = Optional.of(DayRow.open(id, day(operation, date), tx));
      operator.nudge(tx);
    }
    return new ShownDay(
        operation,
        depots,
        territory,
        date,
        clock.now(),
        day(operation, date) < clock.current(),
        row.orElse(null),
        row.flatMap(DayRow::result)
            .map(result -> withTerritories(List.of(result), tx).get(0))
            .orElse(null));
  }

  /** The same, but a preview is planned again if reports have come in since. */
  ShownDay showLatest(String name, @Nullable String depot, @Nullable String text, Transaction tx) {
    ShownDay day = show(name, depot, text, tx);
    if (!DayRow.renew(DepotRow.id(name, day.depot()), day(day.operation(), day.date()), tx)) {
      return day;
    }
    operator.nudge(tx);
    return show(name, depot, text, tx);
  }

  /** Previews the day anew at each depot that has not issued it. */
  void request(Business operation, LocalDate date, Transaction tx) {
    int day = day(operation, date);
    Network network = networks.find(operation.network(), tx).orElseThrow();
    List<String> open =
        network.activeDepots().stream()
            .filter(depot -> !hasPassed(day, territory(operation, network, depot)))
            .toList();
    if (open.isEmpty()
        && DepotRow.ids(operation.name(), tx).stream()
            .noneMatch(depot -> DayRow.find(depot, day, tx).filter(DayRow::isIssued).isPresent())) {
      throw new BadInputException(
          Problem.of(
              "no routes were issued on " + date + ", and a day that has passed is not planned"));
    }
    for (String depot : open) {
      DayRow row = DayRow.open(DepotRow.id(operation.name(), depot), day, tx);
      if (!row.isIssued() || row.stage() == DayRow.Stage.FAILED) {
        row.want();
        tx.update(row);
      }
    }
    operator.nudge(tx);
  }

  /** Plans a depot's day again, even if it has been issued. */
  void amend(
      Business operation, LocalDate date, String depot, Amendment amendment, Transaction tx) {
    Network network = networks.find(operation.network(), tx).orElseThrow();
    if (!network.activeDepots().contains(depot)) {
      throw new NotFoundException("there is no depot '" + depot + "'");
    }
    Territory territory = territory(operation, network, depot);
    Problems problems = new Problems();
    if (hasPassed(day(operation, date), territory)) {
      problems.error(Problem.of(date + " has passed"));
    }
    amendment.visit().stream()
        .filter(machine -> !territory.has(machine))
        .forEach(
            machine -> problems.error(Problem.of("the depot has no machine '" + machine + "'")));
    amendment
        .fleet()
        .forEach(
            (vehicle, count) -> {
              if (territory.vehicles().stream().noneMatch(van -> van.name().equals(vehicle))
                  || count == null
                  || count < 0) {
                problems.error(
                    Problem.of("the depot cannot have " + count + " of the van '" + vehicle + "'"));
              }
            });
    problems.refuseIfAny();
    DayRow row = DayRow.open(DepotRow.id(operation.name(), depot), day(operation, date), tx);
    row.amend(amendment);
    tx.update(row);
    operator.nudge(tx);
  }

  DayStatus status(Business operation, LocalDate date, Transaction tx) {
    List<DayRow> rows =
        DepotRow.ids(operation.name(), tx).stream()
            .flatMap(depot -> DayRow.find(depot, day(operation, date), tx).stream())
            .toList();
    if (rows.isEmpty()) {
      throw new NotFoundException(
          "there are no routes for " + date + " yet; a POST to this address previews them");
    }
    Optional<String> failure = rows.stream().flatMap(row -> row.failure().stream()).findFirst();
    if (failure.isPresent() || rows.stream().anyMatch(row -> row.stage() != DayRow.Stage.DONE)) {
      return new DayStatus(
          date,
          failure.isPresent() ? JobState.FAILED : JobState.RUNNING,
          failure.orElse(null),
          List.of(),
          List.of());
    }
    List<DepotDay> depots = rows.stream().flatMap(row -> row.result().stream()).toList();
    return new DayStatus(date, JobState.DONE, null, depots, warnings(operation, date, depots, tx));
  }

  List<DispatchedDay> withTerritories(List<DepotDay> depots, Transaction tx) {
    return depots.stream()
        .map(day -> DispatchedDay.of(day, networks.territory(day.network(), day.depot(), tx)))
        .toList();
  }

  /** The drivers' sheets, as one page to print. */
  String sheets(String name, List<DispatchedDay> days) {
    return sheets
        .data("operation", name, "date", days.get(0).day().date(), "sheets", DriverSheet.of(days))
        .setAttribute(TemplateInstance.TIMEOUT, 120_000L)
        .render();
  }

  private List<String> warnings(
      Business operation, LocalDate date, List<DepotDay> depots, Transaction tx) {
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
          Figures.count(missed.size(), "visit")
              + " with no report rolled forward: "
              + missed.stream().limit(MOST_NAMED).collect(Collectors.joining("', '", "'", "'"))
              + (missed.size() > MOST_NAMED ? " and more" : ""));
    }
    long unserved = depots.stream().mapToLong(day -> day.dispatch().unserved().size()).sum();
    if (unserved > 0) {
      warnings.add(
          Figures.count(unserved, "due machine") + " got no route; unserved.csv has the reasons");
    }
    return warnings;
  }

  private boolean hasPassed(int day, Territory territory) {
    return day < new DepotClock(territory, now.instant()).current();
  }

  private static Territory territory(Business operation, Network network, String depot) {
    return new Territory(network.only(depot, operation.from()), depot);
  }

  private static int day(Business operation, LocalDate date) {
    return (int) ChronoUnit.DAYS.between(operation.from(), date) + 1;
  }
}
