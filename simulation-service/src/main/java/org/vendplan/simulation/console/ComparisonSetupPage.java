package org.vendplan.simulation.console;

import static java.util.Objects.requireNonNullElse;
import static org.vendplan.runtime.console.SubmittedForm.parseDecimal;
import static org.vendplan.runtime.console.SubmittedForm.parseInteger;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.SimulationRequest;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.value.NumberFormats;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.console.FormResponse;
import org.vendplan.runtime.console.PageFrame;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.console.SubmittedForm;
import org.vendplan.simulation.application.ComparisonService;
import org.vendplan.simulation.application.NetworkWaiter;
import org.vendplan.simulation.application.SavedComparison;
import org.vendplan.simulation.scenario.WhatIfScenario;

/** The page that starts a comparison of policies and assumptions, and lists the earlier ones. */
@Path("/simulation/console/compare")
public class ComparisonSetupPage {
  private static final int COMPARISONS_SHOWN = 20;

  @Inject ComparisonService comparisons;
  @Inject NetworkWaiter networkWaiter;
  @Inject PageRenderer pages;

  /** The network, and the operation's earlier comparisons. */
  public record SetupView(Network network, List<SavedComparison> earlier) {
    /** The first is the base of the comparison, and is today's practice where that is known. */
    public List<Policy> policies() {
      return network.planograms().isEmpty()
          ? List.of(Policy.PAPER, Policy.YANG, Policy.PROFIT)
          : List.of(Policy.CURRENT, Policy.PAPER, Policy.YANG, Policy.PROFIT);
    }

    public String holdingPercent() {
      return NumberFormats.plain(100 * network.settings().costs().holdingRatePerDay());
    }

    public LocalDateTime localTime(Instant instant) {
      return LocalDateTime.ofInstant(instant, ZoneId.of(network.settings().rhythm().timeZone()));
    }
  }

  @GET
  @RolesAllowed(Roles.READ)
  public Response show(
      @QueryParam("operation") @Nullable String name, @QueryParam("network") @Nullable String id) {
    String operation = OperationName.requireValid(requireNonNullElse(name, ""));
    Network network = networkWaiter.await(String.valueOf(id));
    var view = new SetupView(network, comparisons.newest(operation, COMPARISONS_SHOWN));
    var frame = new PageFrame("Compare", "Compare", operation, String.valueOf(id), false);
    return pages.render("compare", frame, view);
  }

  /** The form comes by way of allocation, which names the operation's snapshot as the network. */
  @POST
  @RolesAllowed(Roles.PLAN)
  public FormResponse start(@QueryParam("network") @Nullable String snapshot, SubmittedForm form) {
    String operation = OperationName.requireValid(form.text("operation"));
    String network = requireNonNullElse(snapshot, form.text("network"));
    String id = comparisons.start(operation, readSpec(network, form), readWhatIf(form));
    return FormResponse.goTo("/simulation/console/comparisons/" + id);
  }

  private static SimulationSpec readSpec(String network, SubmittedForm form) {
    List<String> policies = form.all("policy");
    if (policies.isEmpty()) {
      throw new BadInputException(InputProblem.of("choose at least one policy"));
    }
    var days = parseInteger(form.text("days"), "Days", NumberRange.SIGNED);
    var replications = parseInteger(form.text("replications"), "Replications", NumberRange.SIGNED);
    return SimulationSpec.of(
        new SimulationRequest(network, policies, days, replications, null, null));
  }

  private static WhatIfScenario readWhatIf(SubmittedForm form) {
    return new WhatIfScenario(
        parseDecimal(form.text("prices"), "Prices", new NumberRange(-99, 1000)),
        parseDecimal(form.text("van-costs"), "Van costs", new NumberRange(-100, 1000)),
        parseInteger(form.text("vans"), "Vans", new NumberRange(0, 10_000)),
        parseDecimal(form.text("holding"), "Holding rate", new NumberRange(0, 100)),
        form.text("telemetry").isEmpty() ? null : Boolean.valueOf(form.text("telemetry")));
  }
}
