package org.vendplan.allocation.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.domain.NetworkFixture.slot;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.MachineSlot;
import org.vendplan.domain.network.MachineTerms;
import org.vendplan.domain.network.OperationSettings;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.plan.ProductAllocation;

/** Cola sells 6 a day, water 2 and gum nothing, each at a margin of 1. */
class SlotLayoutChooserTest {
  private final NetworkFixture fixture =
      new NetworkFixture()
          .product("cola", 2, 1)
          .product("water", 2, 1)
          .product("gum", 2, 1)
          .van("van", 1000, 20, null);

  private void machineWith(MachineSlot... slots) {
    fixture.machine("M", 1, 0, slots.length, 10, 6, 2, 0).slots(slots).withExactForecasts();
  }

  private MachinePlan plan(Policy policy) {
    return DepotPlanner.plan(fixture.territory(), policy, () -> {}).machines().get(0);
  }

  private Map<String, String> slotsUnder(Policy policy) {
    return plan(policy).slotLayout().products();
  }

  private static MachineSlot slotOfKind(String code, String product, String kind) {
    return new MachineSlot(code, product, 10, false, null, null, kind, null, false);
  }

  @Test
  void givesTheDeepSlotToTheBestSellerAndTheDeadSlotToWhatSells() {
    machineWith(slot("A1", "cola", 4), slot("A2", "gum", 20));

    assertThat(slotsUnder(Policy.PROFIT)).isEqualTo(Map.of("A1", "water", "A2", "cola"));
  }

  @Test
  void movesNothingThatDoesNotEarnBackItsCost() {
    fixture.operationSettings = new OperationSettings(60, 1000.0, 56, Map.of(), Map.of(), null);
    machineWith(slot("A1", "cola", 4), slot("A2", "gum", 20));

    assertThat(slotsUnder(Policy.PROFIT)).isEqualTo(Map.of("A1", "cola", "A2", "gum"));
  }

  @Test
  void putsAProductOnlyWhereItFits() {
    fixture.products.set(0, fixture.products.get(0).withFits(List.of("can")));
    machineWith(
        slotOfKind("A1", "cola", "Can"),
        slotOfKind("A2", "gum", "snack"),
        slotOfKind("A3", "gum", "snack"));

    assertThat(plan(Policy.PROFIT).layout()).containsEntry("cola", 1).containsKey("water");
  }

  @Test
  void leavesALockedSlotAlone() {
    machineWith(
        slot("A1", "cola", 4), new MachineSlot("A2", "gum", 20, false, null, null, "", null, true));

    assertThat(slotsUnder(Policy.PROFIT)).containsEntry("A2", "gum");
  }

  @ParameterizedTest
  @EnumSource(names = {"YANG", "PAPER", "CURRENT"})
  void theOtherPoliciesKeepTodaysSlotsAndFillEachToItsParOrCapacity(Policy policy) {
    machineWith(
        slot("A1", "cola", 7),
        slot("A2", "cola", 12),
        new MachineSlot("A3", "water", 12, false, 9, null, "", null, false));

    assertThat(plan(policy).slots())
        .containsExactly(
            new ProductAllocation("cola", 2, 19), new ProductAllocation("water", 1, 9));
  }

  @ParameterizedTest
  @EnumSource(Policy.class)
  void everyPolicyLaysOutSlotsWhoseProductsNobodyKnows(Policy policy) {
    machineWith(slot("A1", null, 20), slot("A2", null, 6));

    assertThat(slotsUnder(policy)).isEqualTo(Map.of("A1", "cola", "A2", "water"));
  }

  @ParameterizedTest
  @EnumSource(Policy.class)
  void everyPolicyKeepsABanAndARequirementInSlots(Policy policy) {
    machineWith(slot("A1", "cola", 10), slot("A2", "water", 10));
    fixture.terms(MachineTerms.NONE.withAssortment(List.of("gum"), List.of("water")));

    assertThat(slotsUnder(policy)).isEqualTo(Map.of("A1", "cola", "A2", "gum"));
    assertThat(plan(policy).fillLevels().get("gum")).isPositive();
  }

  @ParameterizedTest
  @EnumSource(names = {"YANG", "PAPER", "PROFIT"})
  void aBanAndARequirementHoldInEqualCompartmentsToo(Policy policy) {
    fixture
        .machine("M", 1, 0, 2, 10, 6, 2, 0)
        .withExactForecasts()
        .terms(MachineTerms.NONE.withAssortment(List.of("gum"), List.of("cola")));
    assertThat(plan(policy).layout()).isEqualTo(Map.of("water", 1, "gum", 1));

    fixture.planograms.add(new Planogram("M", Map.of("cola", 1, "water", 1), 7, 1));
    assertThat(plan(policy).layout()).isEqualTo(Map.of("water", 1, "gum", 1));
  }

  @Test
  void minFillStocksASlotBeyondWhatPays() {
    fixture.operationSettings = new OperationSettings(60, 1000.0, 56, Map.of(), Map.of(), null);
    machineWith(slot("A1", "cola", 10), slot("A2", "gum", 10), slot("A3", "gum", 5));
    assertThat(plan(Policy.PROFIT).fillLevels()).containsEntry("gum", 0);

    fixture.minFill = 0.3;
    assertThat(plan(Policy.PROFIT).fillLevels()).containsEntry("gum", 3 + 2);
  }

  @Test
  void aMachinesOwnPriceDecidesWhatItCarries() {
    machineWith(slot("A1", "cola", 40));
    assertThat(slotsUnder(Policy.PROFIT)).containsEntry("A1", "cola");

    fixture.terms(MachineTerms.NONE.withPrices(Map.of("water", 9.0)));
    assertThat(slotsUnder(Policy.PROFIT)).containsEntry("A1", "water");
  }

  @Test
  void aCommissionThatTakesTheWholeMarginLeavesTheMachineUnstocked() {
    machineWith(slot("A1", "cola", 40));
    fixture.terms(MachineTerms.NONE.withCommission(0.5));

    DepotPlan plan = DepotPlanner.plan(fixture.territory(), Policy.PROFIT, () -> {});

    assertThat(plan.machines()).isEmpty();
    assertThat(plan.warnings()).singleElement().asString().contains("no product earns its keep");
  }
}
