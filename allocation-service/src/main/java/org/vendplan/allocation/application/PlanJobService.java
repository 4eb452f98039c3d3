package org.vendplan.allocation.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.api.PlanRequest;
import org.vendplan.domain.api.RequestChecks;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.PlanRequested;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;

/** Lets a user start a plan job, follow it and fetch its plan. */
@Singleton
public class PlanJobService {
  @Inject Database database;
  @Inject NetworkCatalog networks;
  @Inject PlanJobLifecycle jobs;
  @Inject PublishedPlanRepository plans;
  @Inject Outbox outbox;

  /** A finished job's plans, with the network that they are for. */
  public record NetworkPlan(Network network, List<DepotPlan> depots) {}

  /** Each depot is requested on its own, so that replicas share the work. */
  public JobStatus start(PlanRequest request) {
    var problems = new InputProblems();
    String networkId = RequestChecks.required("network", request.network(), problems);
    List<Policy> named =
        RequestChecks.policies(Stream.ofNullable(request.policy()).toList(), problems);
    problems.throwIfErrors();
    Policy policy = named.get(0);
    return database.call(
        tx -> {
          Network network = networks.get(networkId, tx);
          policy.checkNetwork(network);
          jobs.requireCapacity(tx);
          var job = new PlanJob(networkId, network.activeDepots().size());
          jobs.start(job, tx);
          for (String depot : network.activeDepots()) {
            outbox.publish(new PlanRequested(new PlanId(job.id(), networkId, policy, depot)), tx);
          }
          return job.status("planning", 0, job.depots, List.of());
        });
  }

  public JobStatus status(String id) {
    return database.call(
        tx -> {
          PlanJob job = jobs.get(id, tx);
          List<DepotPlan> done = job.state() == JobState.DONE ? plans.ofJob(id, tx) : List.of();
          List<String> warnings = done.stream().flatMap(plan -> plan.warnings().stream()).toList();
          return job.status("planning", plans.count(id, tx), job.depots, warnings);
        });
  }

  public NetworkPlan result(String id) {
    return database.call(
        tx -> {
          PlanJob job = jobs.get(id, tx);
          job.requireDone("there is no plan, because the job is");
          return new NetworkPlan(networks.get(job.network, tx), plans.ofJob(id, tx));
        });
  }

  public JobStatus cancel(String id) {
    database.run(tx -> jobs.cancel(id, tx));
    return status(id);
  }

  public void delete(String id) {
    database.run(tx -> jobs.delete(id, tx));
  }
}
