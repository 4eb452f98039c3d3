package org.vendplan.simulation.web;

import static java.util.Objects.requireNonNullElse;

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
import org.vendplan.domain.event.NetworkChecked;
import org.vendplan.domain.job.RunRequest;
import org.vendplan.domain.job.RunSpec;
import org.vendplan.domain.job.WhatIf;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.Problem;
import org.vendplan.formats.json.Digest;
import org.vendplan.formats.json.Json;
import org.vendplan.formats.table.Decimals;
import org.vendplan.formats.table.Range;
import org.vendplan.runtime.console.Answer;
import org.vendplan.runtime.console.Form;
import org.vendplan.runtime.console.Frame;
import org.vendplan.runtime.console.Pages;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.jobs.JobLimit;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.Networks;
import org.vendplan.simulation.store.Comparisons;
import org.vendplan.simulation.store.Run;
import org.vendplan.simulation.store.Runs;

/** Sets up a comparison of policies, and of changed assumptions. */
@Path("/simulation/console/compare")
public class ComparePage {
  private final Database database;
  private final KnownNetworks known;
  private final Networks networks;
  private final Runs runs;
  private final JobLimit limit;
  private final Outbox outbox;
  private final Pages pages;

  ComparePage(
      Database database,
      KnownNetworks known,
      Networks networks,
      Runs runs,
      JobLimit limit,
      Outbox outbox,
      Pages pages) {
    this.database = database;
    this.known = known;
    this.networks = networks;
    this.runs = runs;
    this.limit = limit;
    this.outbox = outbox;
    this.pages = pages;
  }

  /** The network, and the operation's earlier comparisons. */
  public record View(Network network, List<Earlier> earlier) {
    /** The first is the base, and is today's practice where that is known. */
    public List<Policy> policies() {
      return Stream.of(Policy.CURRENT, Policy.PAPER, Policy.YANG, Policy.PROFIT)
          .filter(policy -> policy != Policy.CURRENT || !network.planograms().isEmpty())
          .toList();
    }

    public String holdingPercent() {
      return Decimals.plain(100 * network.settings().costs().holdingRatePerDay());
    }
  }

  /** A comparison in the list, with the network's local time. */
  public record Earlier(Comparisons.Entry entry, Run run, LocalDateTime begun) {}

  @GET
  public Response show(
      @QueryParam("operation") @Nullable String name, @QueryParam("network") @Nullable String id) {
    String operation = OperationName.checked(requireNonNullElse(name, ""));
    Network network = known.await(String.valueOf(id));
    ZoneId zone = ZoneId.of(network.settings().rhythm().timeZone());
    List<Earlier> earlier =
        database.call(
            tx ->
                Comparisons.latest(operation, tx).stream()
                    .flatMap(
                        entry ->
                            tx.find(Run.class, entry.run()).stream()
                                .map(
                                    run ->
                                        new Earlier(
                                            entry,
                                            run,
                                            LocalDateTime.ofInstant(entry.created(), zone))))
                    .toList());
    return pages.render(
        "compare",
        new Frame("Compare", "Compare", operation, String.valueOf(id), false),
        new View(network, earlier));
  }

  /** Both runs have one seed, and so the same customers. */
  @POST
  public Answer start(Form form) {
    String operation = OperationName.checked(form.text("operation"));
    if (form.all("policy").isEmpty()) {
      throw new BadInputException(Problem.of("choose at least one policy"));
    }
    RunSpec spec =
        RunSpec.of(
            new RunRequest(
                form.text("network"),
                form.all("policy"),
                Form.whole(form.text("days"), "Days", Range.SIGNED),
                Form.whole(form.text("replications"), "Replications", Range.SIGNED),
                null,
                null));
    WhatIf whatIf =
        new WhatIf(
            Form.decimal(form.text("prices"), "Prices", new Range(-99, 1000)),
            Form.decimal(form.text("van-costs"), "Van costs", new Range(-100, 1000)),
            Form.whole(form.text("vans"), "Vans", new Range(0, 10_000)),
            Form.decimal(form.text("holding"), "Holding rate", new Range(0, 100)),
            form.text("telemetry").isEmpty() ? null : Boolean.valueOf(form.text("telemetry")));
    Network network = known.await(spec.network());
    spec.policies().forEach(policy -> policy.check(network));
    return Answer.goTo(
        "/simulation/console/comparisons/"
            + database.call(
                tx -> {
                  limit.admit(tx);
                  String run = runs.start(spec, network, tx).id();
                  Comparisons.add(
                      run,
                      operation,
                      whatIf,
                      whatIf.equals(WhatIf.NOTHING)
                          ? ""
                          : startOn(whatIf.applyTo(network), spec, tx),
                      tx);
                  return run;
                }));
  }

  private String startOn(Network network, RunSpec like, Transaction tx) {
    NetworkChecked event = new NetworkChecked(Digest.of(Json.write(network)), network);
    networks.handle(event, tx);
    outbox.publish(event, tx);
    return runs.start(
            new RunSpec(
                event.id(), like.policies(), like.days(), like.replications(), like.seed(), null),
            network,
            tx)
        .id();
  }
}
