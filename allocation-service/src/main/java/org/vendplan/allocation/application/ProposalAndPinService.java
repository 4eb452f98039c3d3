package org.vendplan.allocation.application;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toCollection;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.vendplan.allocation.operation.depot.DepotPlanState;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.json.ContentDigest;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.runtime.access.Caller;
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
  @Inject VersionedChangeLog log;

  /** The greatest gain comes first. */
  public List<LayoutProposal> proposals(String operation) {
    return database.call(tx -> proposals(operation, tx));
  }

  /** Accepts all of them, or none if newer demand has replaced one. */
  public void accept(String operation, Set<String> ids, Caller caller) {
    database.run(tx -> accept(log.begin(operation, caller, tx).name(), ids, caller, tx));
  }

  /** Accepts all open proposals, provided that they still have the digest that the planner saw. */
  public void acceptAll(String operation, String seenDigest, Caller caller) {
    database.run(
        tx -> {
          log.begin(operation, caller, tx);
          List<LayoutProposal> proposals = proposals(operation, tx);
          if (!digestOfOpen(proposals).equals(seenDigest)) {
            throw new ConflictException(
                "the proposals have changed; load the page again to see them");
          }
          accept(operation, openIds(proposals), caller, tx);
        });
  }

  public static String digestOfOpen(List<LayoutProposal> proposals) {
    return ContentDigest.of(String.join(",", openIds(proposals)));
  }

  /** The depot's next step brings its books up to date, and asks for new visit days if need be. */
  public void pin(String operation, Machine machine, PinnedChoices requested, Caller caller) {
    database.run(
        tx -> {
          Network network = networks.get(log.begin(operation, caller, tx).network(), tx);
          checkPins(requested, machine, network);
          OperatedDepot depot = depots.lock(OperatedDepot.id(operation, machine.depot()), tx);
          DepotPlanState state =
              depot
                  .state()
                  .filter(known -> known.machines().containsKey(machine.name()))
                  .orElseThrow(() -> new ConflictException("the machine has no plan yet"));
          depot.sleepUntil(Instant.EPOCH);
          save(depot, state.pin(machine.name(), requested.validFor(machine, network)), tx);
          log.add(operation, caller, inWords(machine, requested), tx);
          scheduler.wakeAfterCommit(tx);
        });
  }

  private List<LayoutProposal> proposals(String operation, Transaction tx) {
    return depots.overviews(operations.get(operation, tx).name(), tx).stream()
        .flatMap(overview -> overview.proposals().stream())
        .sorted(comparingDouble(proposal -> -proposal.gainPerDay()))
        .toList();
  }

  private void accept(String operation, Set<String> ids, Caller caller, Transaction tx) {
    List<String> machines = new ArrayList<>();
    SortedSet<String> unknown = new TreeSet<>(ids);
    for (String depotId : depots.activeIds(operations.get(operation, tx).name(), tx)) {
      // Only the depots concerned are locked, since a lock may wait for a long step.
      List<LayoutProposal> seen = depots.find(depotId, tx).orElseThrow().overview().proposals();
      if (seen.stream().map(LayoutProposal::id).anyMatch(ids::contains)) {
        OperatedDepot depot = depots.lock(depotId, tx);
        depot.overview().proposals().forEach(proposal -> unknown.remove(proposal.id()));
        depot.overview().proposals().stream()
            .filter(proposal -> ids.contains(proposal.id()))
            .forEach(proposal -> machines.add(proposal.machine()));
        save(depot, depot.state().orElseThrow().accept(ids), tx);
      }
    }
    if (!unknown.isEmpty()) {
      throw new ConflictException(
          "the proposal '" + unknown.first() + "' is not open; newer demand may have replaced it");
    }
    if (!machines.isEmpty()) {
      log.add(
          operation,
          caller,
          "accepted the new layout of "
              + FigureFormats.count(machines.size(), "machine")
              + ": "
              + FigureFormats.firstNames(machines),
          tx);
    }
  }

  private void save(OperatedDepot depot, DepotPlanState state, Transaction tx) {
    depot.setState(state, depot.overview().withProposalsOf(state));
    depots.save(depot, tx);
    mornings.routePreviewsAgain(depot, tx);
  }

  private static String inWords(Machine machine, PinnedChoices pins) {
    List<String> parts = new ArrayList<>();
    if (pins.layout() != null) {
      parts.add("the layout");
    }
    pins.pinnedProducts()
        .forEach(
            (product, count) ->
                parts.add(FigureFormats.count(count, "compartment") + " of '" + product + "'"));
    Stream.ofNullable(pins.days())
        .flatMap(List::stream)
        .forEach(
            day -> parts.add("a visit on " + day.getDisplayName(TextStyle.FULL, Locale.ENGLISH)));
    return (parts.isEmpty() ? "removed the pins" : "pinned " + String.join(", ", parts))
        + " at '"
        + machine.name()
        + "'";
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
    pins.conflictWithRulesOf(machine).ifPresent(conflict -> require(false, conflict));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new BadInputException(InputProblem.of(otherwise));
    }
  }
}
