package org.vendplan.allocation.replenishment;

import static java.util.Objects.requireNonNullElse;

import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.plan.MachinePlan;

/** Foresees when a machine's cash box is full. Every visit is taken to empty it. */
record CashBoxForecast(DepotTerritory territory, MachinePlan plan, StockBelief belief) {

  /** Whether it is full by the middle of this day's shifts, if no van comes before. */
  boolean isFullBy(int day) {
    MachineMarket stated = territory.market(plan.machine());
    Double limit = stated.machine().termsOrNone().cashBox();
    if (limit == null) {
      return false;
    }
    MachineMarket market =
        stated.machine().hasSlots()
            ? plan.appliedTo(stated)
            : stated.withPinnedLayout(plan.layout());
    Double known = belief.cash();
    double from = known == null ? midShift(belief.lastVisit()) : belief.seenMinute();
    double demandDays =
        territory.timelineOf(market.machine()).demandDays(from, Math.max(from, midShift(day)));
    return requireNonNullElse(known, 0.0) + demandDays * market.cashPerDay() > limit;
  }

  /** Whether it would be full before a van next has the chance to come. */
  boolean cannotWaitBeyond(int day) {
    Machine machine = territory.market(plan.machine()).machine();
    return machine.termsOrNone().cashBox() != null
        && isFullBy(territory.firstVisitDayFrom(machine, day + 1));
  }

  private double midShift(int day) {
    return PlanTimeline.startOf(day) + territory.workingHours().middle();
  }
}
