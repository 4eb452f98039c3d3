package org.vendplan.allocation.application;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toCollection;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.vendplan.allocation.operation.depot.DepotPlanState;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.json.ContentDigest;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ConflictException;
import org.vendplan.runtime.network.NetworkCatalog;

/** A planner's decisions on machines: accepting a proposed layout, and pinning what must stay. */
@Singleton
public class ProposalAndPinService {
  @Inject Database database;
  @Inject NetworkCatalog networks;
  @Inject OperationRepository operations;
  @Inject DepotRepository depots;
  @Inject RealMorningService mornings;
  @Inject DepotScheduler scheduler;

  /** The greatest gain comes first. */
  public List<LayoutProposal> proposals(String operation) {
    return database.call(tx -> proposals(operation, tx));
  }

  /** Accepts all of them, or none if newer demand has replaced one. */
  public void accept(String operation, Set<String> ids) {
    database.run(tx -> accept(operation, ids, tx));
  }

  /** Accepts all open proposals, provided that they still have the digest that the planner saw. */
  public void acceptAll(String operation, String seenDigest) {
    database.run(
        tx -> {
          List<LayoutProposal> proposals = proposals(operation, tx);
          if (!digestOfOpen(proposals).equals(seenDigest)) {
            throw new ConflictException(
                "the proposals have changed; load the page again to see them");
          }
          accept(operation, openIds(proposals), tx);
        });
  }

  public static String digestOfOpen(List<LayoutProposal> proposals) {
    return ContentDigest.of(String.join(",", openIds(proposals)));
  }

  /** The depot's next step brings its books up to date, and asks for new visit days if need be. */
  public void pin(String operation, Machine machine, PinnedChoices requested) {
    database.run(
        tx -> {
          Network network = networks.get(operations.get(operation, tx).network(), tx);
          checkPins(requested, machine, network);
          OperatedDepot depot = depots.lock(OperatedDepot.id(operation, machine.depot()), tx);
          DepotPlanState state =
              depot
                  .state()
                  .filter(known -> known.machines().containsKey(machine.name()))
                  .orElseThrow(() -> new ConflictException("the machine has no plan yet"));
          depot.sleepUntil(Instant.EPOCH);
          save(depot, state.pin(machine.name(), requested.validFor(machine, network)), tx);
          scheduler.wakeAfterCommit(tx);
        });
  }

  private List<LayoutProposal> proposals(String operation, Transaction tx) {
    return depots.overviews(operations.get(operation, tx).name(), tx).stream()
        .flatMap(overview -> overview.proposals().stream())
        .sorted(comparingDouble(proposal -> -proposal.gainPerDay()))
        .toList();
  }

  private void accept(String operation, Set<String> ids, Transaction tx) {
    SortedSet<String> unknown = new TreeSet<>(ids);
    for (String depotId : depots.activeIds(operations.get(operation, tx).name(), tx)) {
      // Only the depots concerned are locked, since a lock may wait for a long step.
      List<LayoutProposal> seen = depots.find(depotId, tx).orElseThrow().overview().proposals();
      if (seen.stream().map(LayoutProposal::id).anyMatch(ids::contains)) {
        OperatedDepot depot = depots.lock(depotId, tx);
        depot.overview().proposals().forEach(proposal -> unknown.remove(proposal.id()));
        save(depot, depot.state().orElseThrow().accept(ids), tx);
      }
    }
    if (!unknown.isEmpty()) {
      throw new ConflictException(
          "the proposal '" + unknown.first() + "' is not open; newer demand may have replaced it");
    }
  }

  private void save(OperatedDepot depot, DepotPlanState state, Transaction tx) {
    depot.setState(state, depot.overview().withProposalsOf(state));
    depots.save(depot, tx);
    mornings.routePreviewsAgain(depot, tx);
  }

  private static Set<String> openIds(List<LayoutProposal> proposals) {
    return proposals.stream()
        .filter(proposal -> !proposal.accepted() && proposal.gainPerDay() > 0)
        .map(LayoutProposal::id)
        .collect(toCollection(TreeSet::new));
  }

  private static void checkPins(PinnedChoices pins, Machine machine, Network network) {
    Map<String, Integer> products = pins.pinnedProducts();
    for (String name : products.keySet()) {
      require(!name.isEmpty(), "choose the product to add");
      require(
          network.products().stream().anyMatch(product -> product.name().equals(name)),
          "there is no product '" + name + "'");
    }
    int pinned = products.values().stream().mapToInt(Integer::intValue).sum();
    require(
        pinned <= machine.compartments(),
        pinned + " compartments are pinned, and the machine has " + machine.compartments());
    boolean bansAll = pinned == 0 && products.keySet().containsAll(machine.demand().keySet());
    require(!bansAll || pins.equals(PinnedChoices.NONE), "that would leave the machine empty");
    require(
        pins.layout() == null || products.isEmpty(),
        "pin either the whole layout or single products");
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new BadInputException(InputProblem.of(otherwise));
    }
  }
}
