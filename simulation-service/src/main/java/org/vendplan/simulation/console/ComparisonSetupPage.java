package org.vendplan.simulation.console;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.SimulationRequest;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.event.NetworkChecked;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.json.ContentDigest;
import org.vendplan.formats.json.Json;
import org.vendplan.formats.value.NumberFormats;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.console.FormResponse;
import org.vendplan.runtime.console.PageFrame;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.console.SubmittedForm;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;
import org.vendplan.simulation.application.NetworkWaiter;
import org.vendplan.simulation.scenario.WhatIfScenario;
import org.vendplan.simulation.store.ComparisonStore;
import org.vendplan.simulation.store.RunStore;
import org.vendplan.simulation.store.SimulationRun;

/** Sets up a comparison of policies, and of changed assumptions. */
@Path("/simulation/console/compare")
public class ComparisonSetupPage {
  private final Database database;
  private final NetworkWaiter known;
  private final NetworkCatalog networks;
  private final RunStore runs;
  private final Outbox outbox;
  private final PageRenderer pages;

  ComparisonSetupPage(
      Database database,
      NetworkWaiter known,
      NetworkCatalog networks,
      RunStore runs,
      Outbox outbox,
      PageRenderer pages) {
    this.database = database;
    this.known = known;
    this.networks = networks;
    this.runs = runs;
    this.outbox = outbox;
    this.pages = pages;
  }

  /** The network, and the operation's earlier comparisons. */
  public record SetupView(Network network, List<EarlierComparison> earlier) {
    /** The first is the base, and is today's practice where that is known. */
    public List<Policy> policies() {
      return Stream.of(Policy.CURRENT, Policy.PAPER, Policy.YANG, Policy.PROFIT)
          .filter(policy -> policy != Policy.CURRENT || !network.planograms().isEmpty())
          .toList();
    }

    public String holdingPercent() {
      return NumberFormats.plain(100 * network.settings().costs().holdingRatePerDay());
    }
  }

  /** A comparison in the list, with the network's local time. */
  public record EarlierComparison(
      ComparisonStore.SavedComparison entry, SimulationRun run, LocalDateTime begun) {}

  @GET
  @RolesAllowed(Roles.READ)
  public Response show(
      @QueryParam("operation") @Nullable String name, @QueryParam("network") @Nullable String id) {
    String operation = OperationName.requireValid(requireNonNullElse(name, ""));
    Network network = known.await(String.valueOf(id));
    ZoneId zone = ZoneId.of(network.settings().rhythm().timeZone());
    List<EarlierComparison> earlier =
        database.call(
            tx ->
                ComparisonStore.latest(operation, tx).stream()
                    .flatMap(
                        entry ->
                            tx.find(SimulationRun.class, entry.run()).stream()
                                .map(
                                    run ->
                                        new EarlierComparison(
                                            entry,
                                            run,
                                            LocalDateTime.ofInstant(entry.created(), zone))))
                    .toList());
    return pages.render(
        "compare",
        new PageFrame("Compare", "Compare", operation, String.valueOf(id), false),
        new SetupView(network, earlier));
  }

  /** Both runs have one seed, and so the same customers. */
  @POST
  @RolesAllowed(Roles.PLAN)
  public FormResponse start(SubmittedForm form) {
    String operation = OperationName.requireValid(form.text("operation"));
    if (form.all("policy").isEmpty()) {
      throw new BadInputException(InputProblem.of("choose at least one policy"));
    }
    SimulationSpec spec =
        SimulationSpec.of(
            new SimulationRequest(
                form.text("network"),
                form.all("policy"),
                SubmittedForm.parseInteger(form.text("days"), "Days", NumberRange.SIGNED),
                SubmittedForm.parseInteger(
                    form.text("replications"), "Replications", NumberRange.SIGNED),
                null,
                null));
    WhatIfScenario whatIf =
        new WhatIfScenario(
            SubmittedForm.parseDecimal(form.text("prices"), "Prices", new NumberRange(-99, 1000)),
            SubmittedForm.parseDecimal(
                form.text("van-costs"), "Van costs", new NumberRange(-100, 1000)),
            SubmittedForm.parseInteger(form.text("vans"), "Vans", new NumberRange(0, 10_000)),
            SubmittedForm.parseDecimal(
                form.text("holding"), "Holding rate", new NumberRange(0, 100)),
            form.text("telemetry").isEmpty() ? null : Boolean.valueOf(form.text("telemetry")));
    Network network = known.await(spec.network());
    spec.policies().forEach(policy -> policy.checkNetwork(network));
    return FormResponse.goTo(
        "/simulation/console/comparisons/"
            + database.call(
                tx -> {
                  runs.requireCapacity(tx);
                  String run = runs.start(spec, network, tx).id();
                  ComparisonStore.add(
                      run,
                      operation,
                      whatIf,
                      whatIf.equals(WhatIfScenario.NOTHING)
                          ? ""
                          : startOn(whatIf.applyTo(network), spec, tx),
                      tx);
                  return run;
                }));
  }

  private String startOn(Network network, SimulationSpec like, Transaction tx) {
    NetworkChecked event = new NetworkChecked(ContentDigest.of(Json.write(network)), network);
    networks.add(event, tx);
    outbox.publish(event, tx);
    return runs.start(
            new SimulationSpec(
                event.id(), like.policies(), like.days(), like.replications(), like.seed(), null),
            network,
            tx)
        .id();
  }
}
