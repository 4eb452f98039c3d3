package org.vendplan.allocation.console;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.DepotDayDetails;
import org.vendplan.allocation.application.DispatchService;
import org.vendplan.allocation.application.FieldRecordService;
import org.vendplan.allocation.application.OperationService;
import org.vendplan.allocation.operation.sheets.DayTimetable;
import org.vendplan.allocation.operation.sheets.DriverSheet;
import org.vendplan.allocation.store.JournalStore;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.console.FormResponse;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.console.SubmittedForm;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ResourceNotFoundException;

/** A driver's stops and loads, and the counts that they enter. */
@Path(OperationService.PAGES + "driver")
public class DriverPage {
  /** A driver may set out this much before the planning day begins. */
  private static final int EARLY_HOURS = 3;

  private static final NumberRange COUNT = new NumberRange(0, 100_000);

  private final Database database;
  private final DispatchService days;
  private final FieldRecordService records;
  private final PageRenderer pages;

  DriverPage(
      Database database, DispatchService days, FieldRecordService records, PageRenderer pages) {
    this.database = database;
    this.days = days;
    this.records = records;
    this.pages = pages;
  }

  /**
   * The sheet is null until a route is chosen.
   *
   * @param counts what has been reported of this visit, by machine and product
   */
  public record DriverView(
      DepotDayDetails day,
      @Nullable DriverSheet sheet,
      Map<String, Map<String, ReportedRefill>> counts) {
    public @Nullable ReportedRefill sent(String machine, String product) {
      return counts.getOrDefault(machine, Map.of()).get(product);
    }

    /** The number of the first stop without counts. */
    public int next() {
      return visits(sheet)
          .filter(visit -> !counts.containsKey(visit.machine()))
          .mapToInt(DriverSheet.SheetStop::number)
          .findFirst()
          .orElse(0);
    }
  }

  @GET
  @RolesAllowed(Roles.READ)
  public Response show(
      @PathParam("operation") String name,
      @QueryParam("depot") @Nullable String depot,
      @QueryParam("date") @Nullable String date,
      @QueryParam("route") @Nullable String route) {
    DriverView view =
        database.call(
            tx -> {
              DepotDayDetails day = days.show(name, depot, date, tx);
              DriverSheet sheet =
                  day.sheets().stream()
                      .filter(own -> own.route().equals(route))
                      .findFirst()
                      .orElse(null);
              Map<String, Map<String, ReportedRefill>> counts = new HashMap<>();
              visits(sheet)
                  .forEach(
                      visit ->
                          reported(day, visit.machine(), tx)
                              .forEach(
                                  filling ->
                                      counts
                                          .computeIfAbsent(visit.machine(), key -> new HashMap<>())
                                          .put(filling.product(), filling)));
              return new DriverView(day, sheet, counts);
            });
    return pages.render(
        view.sheet == null ? "routes" : "driver",
        OperationService.frame("Driver", "Driver", view.day.operation(), view.day.waiting()),
        view);
  }

  /** Counts that are sent again take the first ones' time, and so correct them. */
  @POST
  @RolesAllowed(Roles.REPORT)
  public FormResponse report(
      @PathParam("operation") String name,
      @QueryParam("depot") @Nullable String depot,
      @QueryParam("date") @Nullable String date,
      SubmittedForm form) {
    String machine = form.text("machine");
    LocalDateTime time =
        database.call(
            tx -> {
              DepotDayDetails day = days.show(name, depot, date, tx);
              if (!day.territory().hasMachine(machine)) {
                throw new ResourceNotFoundException("the depot has no machine '" + machine + "'");
              }
              return reported(day, machine, tx).stream()
                  .map(ReportedRefill::time)
                  .max(Comparator.naturalOrder())
                  .orElseGet(() -> timeOfVisit(day, machine));
            });
    List<FieldReport.VisitLine> lines =
        IntStream.range(0, form.all("product").size())
            .mapToObj(row -> line(form, row, time))
            .flatMap(Optional::stream)
            .toList();
    if (lines.isEmpty()) {
      throw new BadInputException(InputProblem.of("enter what you found of at least one product"));
    }
    ImportSummary recorded = records.report(name, new FieldReport(null, null, lines));
    if (recorded.setAside() > 0) {
      throw new BadInputException(recorded.warnings());
    }
    return FormResponse.reload();
  }

  private static Stream<DriverSheet.SheetStop> visits(@Nullable DriverSheet sheet) {
    return Stream.ofNullable(sheet)
        .flatMap(own -> own.trips().stream())
        .flatMap(trip -> trip.visits().stream());
  }

  private static Optional<FieldReport.VisitLine> line(
      SubmittedForm form, int row, LocalDateTime time) {
    String product = form.text("product", row);
    Integer found = SubmittedForm.parseInteger(form.text("found", row), product + ", found", COUNT);
    Integer filled =
        SubmittedForm.parseInteger(form.text("filled", row), product + ", filled", COUNT);
    Integer removed =
        SubmittedForm.parseInteger(
            form.text("removed", row),
            product + ", removed",
            found == null ? COUNT : new NumberRange(0, found));
    if (found == null && (filled != null || removed != null)) {
      throw new BadInputException(InputProblem.of(product + ": enter what you found, too"));
    }
    return Optional.ofNullable(found)
        .map(
            count ->
                new FieldReport.VisitLine(
                    time.toString(),
                    form.text("machine"),
                    product,
                    count,
                    requireNonNullElse(filled, 0),
                    removed));
  }

  /** Now, unless the day is over: then the planned arrival is nearer the truth. */
  private static LocalDateTime timeOfVisit(DepotDayDetails day, String machine) {
    DayTimetable routes = day.routes();
    return routes == null || day.now().isBefore(start(day).plusDays(1))
        ? day.now().truncatedTo(ChronoUnit.SECONDS)
        : routes.routes().stream()
            .flatMap(route -> route.visits().stream())
            .filter(visit -> visit.machine().equals(machine))
            .map(visit -> routes.time(visit.arrival()))
            .findFirst()
            .orElse(start(day).plusHours(EARLY_HOURS));
  }

  /** In order of time. A route of a later day that is driven today counts too. */
  private static List<ReportedRefill> reported(
      DepotDayDetails day, String machine, Transaction tx) {
    LocalDateTime from =
        day.now().isBefore(start(day)) ? day.now().toLocalDate().atStartOfDay() : start(day);
    LocalDateTime earlier = day.earlierVisit(machine).orElse(LocalDateTime.MIN);
    return new JournalStore(day.operation().name(), tx)
        .since(machine, from.toLocalDate()).fillings().stream()
            .filter(
                filling ->
                    !filling.time().isBefore(from)
                        && filling.time().isAfter(earlier)
                        && filling.time().isBefore(start(day).plusDays(1)))
            .sorted(Comparator.comparing(ReportedRefill::time))
            .toList();
  }

  private static LocalDateTime start(DepotDayDetails day) {
    PlanTimeline timeline = day.territory().timeline();
    return timeline
        .localTime(PlanTimeline.startOf(timeline.dayOf(day.date())))
        .minusHours(EARLY_HOURS);
  }
}
