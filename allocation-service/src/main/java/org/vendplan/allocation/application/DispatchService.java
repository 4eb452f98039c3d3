package org.vendplan.allocation.application;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.day.DayState;
import org.vendplan.allocation.operation.day.DispatchDay;
import org.vendplan.allocation.operation.depot.DepotClock;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.sheets.DayTimetable;
import org.vendplan.domain.api.DayStatus;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.RoadDistances;
import org.vendplan.domain.operation.DayAmendment;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.runtime.access.Caller;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ConflictException;
import org.vendplan.runtime.errors.ResourceNotFoundException;
import org.vendplan.runtime.network.NetworkCatalog;

/**
 * Lets users preview a real day, change it and fetch its routes. A date is ISO, or today, tomorrow
 * or next.
 */
@Singleton
public class DispatchService {
  private static final int FURTHEST_PREVIEW_DAYS = 92;

  @Inject Database database;
  @Inject NetworkCatalog networks;
  @Inject OperationRepository operations;
  @Inject DepotRepository depots;
  @Inject DayRepository days;
  @Inject DepotScheduler scheduler;
  @Inject OperationClock clock;
  @Inject VersionedChangeLog log;

  /** The day of an operation that a request names. */
  private record RequestedDay(VendingOperation operation, Network network, LocalDate date) {
    int number() {
      return operation.dayOf(date);
    }

    String depotId(String depot) {
      return OperatedDepot.id(operation.name(), depot);
    }
  }

  /** Routes the day anew at each depot that has not issued it. */
  public DayStatus preview(String name, String date) {
    return database.call(
        tx -> {
          RequestedDay asked = resolve(name, date, tx);
          List<String> open =
              asked.network.activeDepots().stream()
                  .filter(depot -> !hasPassed(asked, depot))
                  .toList();
          if (open.isEmpty() && storedDays(asked, tx).stream().noneMatch(DispatchDay::isIssued)) {
            throw badInput(
                "no routes were issued on "
                    + asked.date
                    + ", and a day that has passed is not planned");
          }
          for (String depot : open) {
            DispatchDay day = days.lockOrCreate(asked.depotId(depot), asked.number(), tx);
            if (!day.isIssued() || day.state() == DayState.FAILED) {
              day.want();
              days.save(day, tx);
            }
          }
          scheduler.wakeAfterCommit(tx);
          return status(asked, tx);
        });
  }

  /** Routes a depot's day again with a planner's changes, even if it has been issued. */
  public DayStatus amend(
      String name, String date, String depot, DayAmendment amendment, Caller caller) {
    return database.call(
        tx -> {
          log.begin(name, caller, tx);
          RequestedDay asked = resolve(name, date, tx);
          checkAmendment(asked, depot, amendment);
          DispatchDay day = days.lockOrCreate(asked.depotId(depot), asked.number(), tx);
          log.add(
              name,
              caller,
              "planned " + asked.date + " again at  + depot + " + inWords(amendment),
              tx);
          day.amend(amendment);
          days.save(day, tx);
          scheduler.wakeAfterCommit(tx);
          return status(asked, tx);
        });
  }

  public DayStatus status(String name, String date) {
    return database.call(tx -> status(resolve(name, date, tx), tx));
  }

  /** All depots' routes with their times, once they are done. */
  public List<DayTimetable> timetables(String name, String date) {
    DayStatus status = status(name, date);
    if (status.state() != JobState.DONE) {
      throw new ConflictException("there are no routes, because the day is " + status.state());
    }
    return database.call(tx -> status.depots().stream().map(day -> timetable(day, tx)).toList());
  }

  /**
   * One depot's day, which is previewed if it has no routes yet. By default it is the first depot's
   * first working day whose shift is not over.
   *
   * @param renewStale whether to route a preview again if reports have come in since
   */
  public DepotDayDetails depotDay(
      String name, @Nullable String depotName, @Nullable String date, boolean renewStale) {
    return database.call(
        tx -> {
          VendingOperation operation = operations.get(name, tx);
          Network network = networks.get(operation.network(), tx);
          String depot = requireNonNullElse(depotName, network.activeDepots().get(0));
          DepotTerritory territory = territory(operation, network, depot);
          var time = new DepotClock(territory, clock.now());
          int number =
              date == null || date.isEmpty()
                  ? territory.timeline().firstWorkingDayFrom(time.firstOpenDay())
                  : resolve(name, date, tx).number();
          boolean past = number < time.firstOpenDay();
          String depotId = OperatedDepot.id(name, depot);
          DispatchDay day = days.find(depotId, number, tx).orElse(null);
          if (day == null ? !past : renewStale && day.isStalePreview()) {
            day = days.lockOrCreate(depotId, number, tx);
            if (day.isStalePreview()) {
              days.change(List.of(day), DispatchDay::want, tx);
            }
            scheduler.wakeAfterCommit(tx);
          }
          DayTimetable routes =
              day == null ? null : day.routes().map(built -> timetable(built, tx)).orElse(null);
          return new DepotDayDetails(
              operation,
              network.activeDepots(),
              territory,
              territory.timeline().date(number),
              time.now(),
              past,
              day,
              routes);
        });
  }

  private RequestedDay resolve(String name, String text, Transaction tx) {
    VendingOperation operation = operations.get(name, tx);
    Network network = networks.get(operation.network(), tx);
    LocalDate today =
        text.matches("today|tomorrow|next")
            ? dateOfTheShift(operation, network)
            : clock.today(network);
    if (text.equals("next")) {
      LocalDate next = Collections.max(List.of(today.plusDays(1), operation.from()));
      while (!isWorkingDay(network, next)) {
        next = next.plusDays(1);
      }
      return new RequestedDay(operation, network, next);
    }
    LocalDate date = OperationClock.parseDate(text, today);
    if (date.isBefore(operation.from())) {
      throw badInput("'" + name + "' starts on " + operation.from() + ", after " + date);
    }
    if (date.isAfter(
        Collections.max(List.of(today, operation.from())).plusDays(FURTHEST_PREVIEW_DAYS))) {
      throw badInput(date + " is more than " + FURTHEST_PREVIEW_DAYS + " days ahead");
    }
    return new RequestedDay(operation, network, date);
  }

  /** Today's date, or yesterday's while a shift that began then is still out. */
  private LocalDate dateOfTheShift(VendingOperation operation, Network network) {
    LocalDate today = clock.today(network);
    int yesterday = operation.dayOf(today) - 1;
    boolean isOut =
        yesterday >= 1
            && network.activeDepots().stream()
                .anyMatch(
                    depot -> {
                      DepotTerritory vans = vansOf(depot, operation, network);
                      return !vans.vehicles().isEmpty()
                          && vans.timeline().isWorkingDay(yesterday)
                          && !new DepotClock(vans, clock.now()).isOver(yesterday);
                    });
    return isOut ? today.minusDays(1) : today;
  }

  /** A depot without its machines, which is quick to build and enough for its clock. */
  static DepotTerritory vansOf(String depot, VendingOperation operation, Network network) {
    return new DepotTerritory(
        network
            .withMachines(List.of())
            .withRoads(RoadDistances.NONE)
            .forDepot(depot, operation.from()),
        depot);
  }

  private static String inWords(DayAmendment amendment) {
    var words = new StringBuilder();
    new TreeMap<>(amendment.fleet())
        .forEach(
            (van, count) ->
                words
                    .append(", with ")
                    .append(count)
                    .append(" of the van '")
                    .append(van)
                    .append("'"));
    return words
        + (amendment.visit().isEmpty()
            ? ""
            : ", with a visit to " + FigureFormats.firstNames(amendment.visit()));
  }

  private void checkAmendment(RequestedDay asked, String depot, DayAmendment amendment) {
    DepotTerritory territory = territory(asked.operation, asked.network, depot);
    var problems = new InputProblems();
    if (hasPassed(asked, depot)) {
      problems.error(InputProblem.of(asked.date + " has passed"));
    }
    for (String machine : amendment.visit()) {
      if (!territory.hasMachine(machine)) {
        problems.error(InputProblem.of("the depot has no machine '" + machine + "'"));
      }
    }
    for (String van : amendment.fleet().keySet()) {
      Integer count = amendment.fleet().get(van);
      boolean known = territory.vehicles().stream().anyMatch(type -> type.name().equals(van));
      if (!known || count == null || count < 0) {
        problems.error(
            InputProblem.of("the depot cannot have " + count + " of the van '" + van + "'"));
      }
    }
    problems.throwIfErrors();
  }

  private DayStatus status(RequestedDay asked, Transaction tx) {
    List<DispatchDay> stored = storedDays(asked, tx);
    if (stored.isEmpty()) {
      throw new ResourceNotFoundException(
          "there are no routes for " + asked.date + " yet; a POST to this address previews them");
    }
    Optional<String> failure = stored.stream().flatMap(day -> day.failure().stream()).findFirst();
    if (failure.isPresent() || stored.stream().anyMatch(day -> day.state() != DayState.DONE)) {
      JobState state = failure.isPresent() ? JobState.FAILED : JobState.RUNNING;
      return new DayStatus(asked.date, state, failure.orElse(null), List.of(), List.of());
    }
    List<DepotDayRoutes> routes = stored.stream().flatMap(day -> day.routes().stream()).toList();
    return new DayStatus(asked.date, JobState.DONE, null, routes, warnings(asked, routes));
  }

  private static List<String> warnings(RequestedDay asked, List<DepotDayRoutes> routes) {
    List<String> warnings = new ArrayList<>();
    if (!isWorkingDay(asked.network, asked.date)) {
      warnings.add(asked.date + " is not a working day");
    }
    if (!asked.operation.isRunning()) {
      warnings.add("the operation was stopped on " + asked.operation.until());
    }
    List<String> failing = routes.stream().flatMap(day -> day.failingOrNone().stream()).toList();
    List<String> missed =
        routes.stream()
            .flatMap(day -> day.missed().stream())
            .filter(machine -> !failing.contains(machine))
            .toList();
    if (!missed.isEmpty()) {
      String visits = FigureFormats.count(missed.size(), "visit");
      warnings.add(visits + " with no report rolled forward: " + FigureFormats.firstNames(missed));
    }
    if (!failing.isEmpty()) {
      String machines = FigureFormats.count(failing.size(), "machine");
      warnings.add(
          "visits to "
              + machines
              + " keep going unreported, and are now tried only every fifth working day; record"
              + " them, or state the closure or opening hours: "
              + FigureFormats.firstNames(failing));
    }
    long unserved = routes.stream().mapToLong(day -> day.dispatch().unserved().size()).sum();
    if (unserved > 0) {
      String machines = FigureFormats.count(unserved, "due machine");
      warnings.add(machines + " got no route; unserved.csv has the reasons");
    }
    return warnings;
  }

  private List<DispatchDay> storedDays(RequestedDay asked, Transaction tx) {
    return depots.activeIds(asked.operation.name(), tx).stream()
        .flatMap(depotId -> days.find(depotId, asked.number(), tx).stream())
        .toList();
  }

  private DayTimetable timetable(DepotDayRoutes routes, Transaction tx) {
    return DayTimetable.of(routes, networks.territory(routes.network(), routes.depot(), tx));
  }

  private boolean hasPassed(RequestedDay asked, String depot) {
    DepotTerritory territory = territory(asked.operation, asked.network, depot);
    return asked.number() < new DepotClock(territory, clock.now()).firstOpenDay();
  }

  private static DepotTerritory territory(
      VendingOperation operation, Network network, String depot) {
    if (!network.activeDepots().contains(depot)) {
      throw new ResourceNotFoundException("there is no depot '" + depot + "'");
    }
    return new DepotTerritory(network.forDepot(depot, operation.from()), depot);
  }

  private static boolean isWorkingDay(Network network, LocalDate date) {
    return network.settings().rhythm().workingDays().contains(date.getDayOfWeek())
        && !network.activeDepots().stream()
            .allMatch(depot -> network.accessCalendar().vansRestOn(depot, date));
  }

  private static BadInputException badInput(String cause) {
    return new BadInputException(InputProblem.of(cause));
  }
}
