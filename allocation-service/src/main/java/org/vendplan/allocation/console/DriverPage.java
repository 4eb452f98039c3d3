package org.vendplan.allocation.console;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.DepotDayDetails;
import org.vendplan.allocation.application.DispatchService;
import org.vendplan.allocation.application.DriverCountService;
import org.vendplan.allocation.application.DriverCountService.ProductCount;
import org.vendplan.allocation.operation.sheets.DriverSheet;
import org.vendplan.allocation.operation.sheets.DriverSheet.SheetStop;
import org.vendplan.allocation.operation.sheets.SlotPick;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.value.NumberFormats;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.runtime.access.CurrentCaller;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.console.FormResponse;
import org.vendplan.runtime.console.PageFrame;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.console.SubmittedForm;

/** A driver's stops and loads, and the counts that they enter. */
@Path("/allocation/console/{operation}/driver")
public class DriverPage {
  private static final NumberRange COUNT = new NumberRange(0, 100_000);

  @Inject DispatchService dispatch;
  @Inject DriverCountService counts;
  @Inject CurrentCaller caller;
  @Inject PageRenderer pages;

  /**
   * The sheet is null until a route is chosen.
   *
   * @param counts what has been reported of its visits, by machine
   */
  public record DriverView(
      DepotDayDetails day,
      @Nullable DriverSheet sheet,
      Map<String, DriverCountService.ReportedVisit> counts) {

    public ReportedRefill.@Nullable SlotCount sent(String machine, SlotPick line) {
      return Optional.ofNullable(counts.get(machine))
          .flatMap(visit -> visit.countOf(line.slot(), line.product()))
          .orElse(null);
    }

    /** Empty until it has been reported. */
    public String cashAt(String machine) {
      return Optional.ofNullable(counts.get(machine))
          .map(DriverCountService.ReportedVisit::cash)
          .map(NumberFormats::plain)
          .orElse("");
    }

    /** The number of the first stop without counts, or 0. */
    public int nextStop() {
      return stops(sheet)
          .filter(stop -> !counts.containsKey(stop.machine()))
          .mapToInt(SheetStop::number)
          .findFirst()
          .orElse(0);
    }
  }

  @GET
  @RolesAllowed(Roles.READ)
  public Response show(@BeanParam DayAddress at, @QueryParam("route") @Nullable String route) {
    DepotDayDetails day = dispatch.depotDay(at.operation, at.depot, at.date, false);
    DriverSheet sheet =
        day.sheets().stream().filter(each -> each.route().equals(route)).findFirst().orElse(null);
    List<String> machines = stops(sheet).map(SheetStop::machine).toList();
    var view = new DriverView(day, sheet, counts.reportedCounts(day, machines));
    var frame =
        new PageFrame(
            "Driver", "Driver", at.operation, day.operation().network(), day.isBeingRouted());
    return pages.render(sheet == null ? "routes" : "driver", frame, view);
  }

  @POST
  @RolesAllowed(Roles.REPORT)
  public FormResponse report(@BeanParam DayAddress at, SubmittedForm form) {
    DepotDayDetails day = dispatch.depotDay(at.operation, at.depot, at.date, false);
    Double cash =
        SubmittedForm.parseDecimal(form.text("cash"), "Cash collected", NumberRange.MONEY);
    counts.record(day, form.text("machine"), enteredCounts(form), cash, caller.get());
    return FormResponse.reload();
  }

  private static Stream<SheetStop> stops(@Nullable DriverSheet sheet) {
    return sheet == null
        ? Stream.empty()
        : sheet.trips().stream().flatMap(trip -> trip.visits().stream());
  }

  /** Leaves out the products whose row is blank. */
  private static List<ProductCount> enteredCounts(SubmittedForm form) {
    List<ProductCount> entered = new ArrayList<>();
    for (int row = 0; row < form.all("product").size(); row++) {
      String product = form.text("product", row);
      Integer found = count(form, "found", row, COUNT);
      Integer filled = count(form, "filled", row, COUNT);
      Integer removed =
          count(form, "removed", row, found == null ? COUNT : new NumberRange(0, found));
      if (found != null) {
        entered.add(
            new ProductCount(
                form.text("slot", row), product, found, requireNonNullElse(filled, 0), removed));
      } else if (filled != null || removed != null) {
        throw new BadInputException(InputProblem.of(product + ": enter what you found, too"));
      }
    }
    return entered;
  }

  private static @Nullable Integer count(
      SubmittedForm form, String field, int row, NumberRange range) {
    String label = form.text("product", row) + ", " + field;
    return SubmittedForm.parseInteger(form.text(field, row), label, range);
  }
}
