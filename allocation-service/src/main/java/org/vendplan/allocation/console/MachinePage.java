package org.vendplan.allocation.console;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.OperationQueryService;
import org.vendplan.allocation.application.ProposalAndPinService;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.runtime.access.CurrentCaller;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.console.FormResponse;
import org.vendplan.runtime.console.PageFrame;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.console.SubmittedForm;

/** One machine: its layouts, its stock, its interval and its pins. */
@Path("/allocation/console/{operation}/machine")
public class MachinePage {
  @Inject OperationQueryService queries;
  @Inject ProposalAndPinService decisions;
  @Inject CurrentCaller caller;
  @Inject PageRenderer pages;

  /** The stock chart shows one product, or without one all. */
  @GET
  @RolesAllowed(Roles.READ)
  public Response show(
      @PathParam("operation") String operation,
      @QueryParam("name") @Nullable String name,
      @QueryParam("product") @DefaultValue("") String product) {
    Machine machine = queries.machine(operation, String.valueOf(name));
    OperationStatus status = queries.statusForPage(operation);
    var frame =
        new PageFrame(
            machine.name(),
            "Network",
            operation,
            status.network(),
            status.busy(),
            status.version());
    return queries
        .details(operation, machine, each -> product.isEmpty() || product.equals(each))
        .map(details -> MachineView.of(status, machine.name(), details, product))
        .map(view -> pages.render("machine", frame, view))
        .orElseGet(() -> pages.render("unplanned", frame, status));
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  public FormResponse change(@PathParam("operation") String operation, SubmittedForm form) {
    Machine machine = queries.machine(operation, form.text("machine"));
    switch (form.text("step")) {
      case "accept" -> decisions.accept(operation, Set.of(form.text("proposal")), caller.get());
      case "unpin" -> decisions.pin(operation, machine, PinnedChoices.NONE, caller.get());
      default -> decisions.pin(operation, machine, enteredPins(form, machine), caller.get());
    }
    return FormResponse.reload();
  }

  private static PinnedChoices enteredPins(SubmittedForm form, Machine machine) {
    Map<String, Integer> products = new TreeMap<>();
    var range = new NumberRange(0, machine.compartments());
    for (int row = 0; row < form.all("product").size(); row++) {
      String product = form.text("product", row);
      Integer count = SubmittedForm.parseInteger(form.text("compartments", row), product, range);
      if (count != null) {
        products.put(product, count);
      }
    }
    List<DayOfWeek> days =
        Stream.of(DayOfWeek.values()).filter(day -> form.all("day").contains(day.name())).toList();
    // An empty layout stands for the one that is installed.
    Map<String, Integer> layout = form.text("keep").isEmpty() ? null : Map.of();
    return new PinnedChoices(
        layout, products.isEmpty() ? null : products, days.isEmpty() ? null : days);
  }
}
