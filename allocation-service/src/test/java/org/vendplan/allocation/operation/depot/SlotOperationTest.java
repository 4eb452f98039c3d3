package org.vendplan.allocation.operation.depot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.domain.NetworkFixture.slot;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.operation.day.MachineStatesForRouting;
import org.vendplan.allocation.operation.day.SlotVisitPlanner;
import org.vendplan.allocation.operation.identity.IdentityRegister;
import org.vendplan.allocation.operation.identity.NetworkDifference;
import org.vendplan.allocation.planning.DepotPlanner;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineSlot;
import org.vendplan.domain.network.MachineTerms;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.operation.SlotChange;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.RouteLeg;
import org.vendplan.domain.route.RouteStop;

/** A machine in operation whose slot A2 is wasted on gum, while its customers want water. */
class SlotOperationTest {
  private static final MachineSlot[] SLOTS = {
    slot("A1", "cola", 10), slot("A2", "gum", 10), slot("A3", "cola", 10)
  };

  private static NetworkFixture fixture(MachineSlot... slots) {
    return new NetworkFixture()
        .product("cola", 2, 1)
        .product("water", 2, 1)
        .product("gum", 2, 1)
        .van("van", 1000, 20, null)
        .machine("M", 1, 0, slots.length, 10, 4, 2, 0)
        .slots(slots)
        .withExactForecasts();
  }

  private static DepotPlanState adopt(DepotPlanState before, NetworkFixture fixture) {
    Network network =
        DepotPlanState.networkToPlan(before, IncomingMachines.NONE, fixture.network());
    DepotPlan plan = DepotPlanner.plan(new DepotTerritory(network, "D"), Policy.PROFIT, () -> {});
    var id = new PlanId("job", "network", Policy.PROFIT, "D");
    return DepotPlanState.adopt(before, IncomingMachines.NONE, "stated", id, network, plan, 1)
        .withEstimate(fixture.network());
  }

  private static DepotPlanState accepted(DepotPlanState state) {
    return state.accept(Set.of(state.proposals().get(0).id()));
  }

  private static Map<String, String> installed(DepotPlanState state) {
    return state.setupOf("M").layouts().installedSlots().products();
  }

  @Test
  void keepsTodaysSlotsAndProposesTheChangeByItsSlot() {
    DepotPlanState state = adopt(null, fixture(SLOTS));

    assertThat(state.plans().get("M").slotLayout().products()).containsEntry("A2", "gum");
    assertThat(state.proposals().get(0).slotChanges())
        .extracting(SlotChange::inWords)
        .containsExactly("A2: gum → water");
  }

  @Test
  void plansForAnAcceptedChangeBeforeADriverHasMadeIt() {
    DepotPlanState state = accepted(adopt(null, fixture(SLOTS)));

    assertThat(state.plans().get("M").fillLevels())
        .containsEntry("water", 10)
        .doesNotContainKey("gum");
    assertThat(installed(state)).containsEntry("A2", "gum");
  }

  @Test
  void aFileThatChangesOneSlotLeavesADriversChangeOfAnother() {
    DepotPlanState changed =
        accepted(adopt(null, fixture(SLOTS))).withLayoutsInstalled(Set.of("M"));

    DepotPlanState updated = adopt(changed, fixture(SLOTS[0], SLOTS[1], slot("A3", "gum", 10)));

    assertThat(installed(updated)).isEqualTo(Map.of("A1", "cola", "A2", "water", "A3", "gum"));
  }

  @Test
  void aLockWithdrawsAnAcceptedChangeOfItsSlot() {
    DepotPlanState state = accepted(adopt(null, fixture(SLOTS)));

    DepotPlanState locked =
        adopt(
            state,
            fixture(
                SLOTS[0],
                new MachineSlot("A2", "gum", 10, false, null, null, "", null, true),
                SLOTS[2]));

    assertThat(locked.setupOf("M").layouts().targetSlots().products()).containsEntry("A2", "gum");
  }

  @Test
  void aBanIsAcceptedAtOnceAndChangesNoOtherSlot() {
    NetworkFixture fixture =
        fixture(slot("A1", "cola", 10), slot("A2", "gum", 10), slot("A3", "water", 10));
    fixture.terms(MachineTerms.NONE.withAssortment(List.of(), List.of("water")));

    LayoutProposal proposal = adopt(null, fixture).proposals().get(0);

    assertThat(proposal.accepted()).isTrue();
    assertThat(proposal.slotChanges())
        .extracting(SlotChange::inWords)
        .containsExactly("A3: water → cola");
  }

  @Test
  void aLayoutThatOnlyAPlanGaveIsMarkedAsAssumed() {
    assertThat(adopt(null, fixture(SLOTS)).setupOf("M").layouts().isAssumed()).isFalse();
    assertThat(adopt(null, fixture(slot("A1", null, 10))).setupOf("M").layouts().isAssumed())
        .isTrue();
  }

  @Test
  void whatAChangedSlotHoldsGoesBackAndIsPackedAgainForTheOthers() {
    // Cola has 12 units in three equal slots, and loses one of them.
    DepotPlanState state =
        accepted(
            adopt(
                null,
                fixture(slot("A1", "cola", 10), slot("A2", "cola", 10), slot("A3", "cola", 10))));
    LocalDateTime morning = state.territory().timeline().localTime(PlanTimeline.startOf(2));
    var known = new KnownMachineState("M", 1, true, 2, morning, Map.of("cola", 12), true, false);
    var planner =
        new SlotVisitPlanner(
            state,
            state.territory(),
            new MachineStatesForRouting(2, List.of(known), Map.of(), Set.of(), List.of()));
    var refill =
        new RefillOrder(
            "M", List.of(new PickLine("cola", 12, 8, 20), new PickLine("water", 0, 10, 10)));
    var leg = new RouteLeg(1, 1);
    var dispatch =
        new DailyDispatch(
            List.of(new Route("R", "van", List.of(List.of(new RouteStop(refill, leg, leg))))),
            List.of());

    assertThat(planner.visitsOf(dispatch).get("M").expectedOut().values()).containsExactly(4);
    assertThat(planner.packedForChanges(refill).picks())
        .containsExactly(new PickLine("cola", 8, 12, 20), new PickLine("water", 0, 10, 10));
  }

  @Test
  void warnsOfRequirementsOnlyWhereNoChangeCanMeetThem() {
    MachineTerms waterAndGum = MachineTerms.NONE.withAssortment(List.of("gum", "water"), List.of());
    NetworkFixture withRoom = fixture(SLOTS);
    withRoom.terms(waterAndGum);
    NetworkFixture withoutRoom =
        fixture(new MachineSlot("A1", "cola", 10, false, null, null, "", null, true), SLOTS[1]);
    withoutRoom.terms(waterAndGum);

    assertThat(warningsOfFirstPlan(withRoom)).doesNotContain("cannot hold all");
    assertThat(warningsOfFirstPlan(withoutRoom)).contains("cannot hold all");
  }

  private static String warningsOfFirstPlan(NetworkFixture fixture) {
    Network network = DepotPlanState.networkToPlan(null, IncomingMachines.NONE, fixture.network());
    return DepotPlanner.plan(new DepotTerritory(network, "D"), Policy.PROFIT, () -> {})
        .warnings()
        .toString();
  }

  @Test
  void anUpdateNamesTheSlotsThatItsFilesChange() {
    Network updated = fixture(SLOTS[0], slot("A2", null, 10), slot("B1", "water", 10)).network();

    assertThat(
            new NetworkDifference(
                    IdentityRegister.EMPTY, fixture(SLOTS).network(), Set.of(), updated)
                .changes()
                .warnings())
        .singleElement()
        .asString()
        .endsWith("'M' A2: gum → empty, 'M' B1: added, 'M' A3: removed");
  }
}
