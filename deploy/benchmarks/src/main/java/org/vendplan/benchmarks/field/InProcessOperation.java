package org.vendplan.benchmarks.field;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vendplan.allocation.operation.day.MachineStatesForRouting;
import org.vendplan.allocation.operation.depot.DemandAndStockReview;
import org.vendplan.allocation.operation.depot.DepotClock;
import org.vendplan.allocation.operation.depot.DepotPlanState;
import org.vendplan.allocation.operation.depot.IncomingMachines;
import org.vendplan.allocation.operation.journal.MachineRecords;
import org.vendplan.allocation.planning.DepotPlanner;
import org.vendplan.allocation.replenishment.DueMachineSelector;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.routing.day.DayRouter;
import org.vendplan.routing.geography.TravelMatrix;

/** One depot in daily operation under profit, by the services' own classes but without them. */
final class InProcessOperation {
  private final Network stated;
  private final TravelMatrix travel;
  private final Map<String, MachineRecords> journals = new HashMap<>();
  private DepotPlanState state;

  /** A morning's routes, and the new layouts that they put in, by machine. */
  record IssuedDay(DailyDispatch dispatch, Map<String, LayoutProposal> newLayouts) {}

  InProcessOperation(Network stated) {
    this.stated = stated;
    Network pinned = DepotPlanState.networkToPlan(null, IncomingMachines.NONE, stated);
    var territory = new DepotTerritory(pinned, stated.activeDepots().get(0));
    travel = new TravelMatrix(territory);
    DepotPlan plan = DepotPlanner.plan(territory, Policy.PROFIT, () -> {});
    var id = new PlanId("", "", Policy.PROFIT, territory.depot().name());
    state = DepotPlanState.adopt(null, IncomingMachines.NONE, "", id, pinned, plan, 1);
  }

  /** Takes in what was reported before this day, and the layouts that drivers have put in. */
  void review(int day, List<ReportedFact> facts, Set<String> newLayouts) {
    facts.forEach(fact -> journalOf(fact.machine()).add(fact));
    state =
        state
            .withEstimate(reviewOn(day).estimateDemand(stated, state))
            .withLayoutsInstalled(newLayouts);
  }

  void acceptProposals() {
    state = state.accept(state.proposals().stream().map(LayoutProposal::id).collect(toSet()));
  }

  IssuedDay issue(int day) {
    DepotTerritory territory = state.territory();
    var input =
        new MachineStatesForRouting(day, reviewOn(day).standings(state, day), Map.of(), Set.of());
    var refills =
        DueMachineSelector.refills(territory, state.plan(), input.machines(), Policy.PROFIT, day);
    DailyDispatch dispatch =
        new DayRouter(territory, travel, day, refills).routeThoroughly(List.of());
    return new IssuedDay(dispatch, input.layoutChanges(dispatch, state));
  }

  /** Just after the midnight before a day. */
  private DemandAndStockReview reviewOn(int day) {
    DepotTerritory territory = state.territory();
    Instant time = territory.timeline().date(day).atTime(0, 5).toInstant(ZoneOffset.UTC);
    return new DemandAndStockReview(
        (machine, since) -> journalOf(machine), new DepotClock(territory, time));
  }

  private MachineRecords journalOf(String machine) {
    return journals.computeIfAbsent(machine, first -> MachineRecords.empty());
  }
}
