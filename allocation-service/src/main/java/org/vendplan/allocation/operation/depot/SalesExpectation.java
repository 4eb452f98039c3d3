package org.vendplan.allocation.operation.depot;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.ledger.DepotDayLedger;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.UncertainSalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.ledger.SalesFigures;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.plan.MachinePlan;

/**
 * What a depot expects to sell on the dates that it books for the first time: each machine's
 * customers on that date, served as its plan serves them over a whole gap between visits.
 */
public final class SalesExpectation {
  private final DepotPlanState earlier;
  private final @Nullable LocalDate lastBooked;
  private final LocalDate today;

  /**
   * @param earlier the depot before the latest reports were worked in, so that it knows no sales of
   *     a date after {@code lastBooked}
   * @param lastBooked null before the depot's first booking
   */
  public SalesExpectation(DepotPlanState earlier, @Nullable LocalDate lastBooked, LocalDate today) {
    this.earlier = earlier;
    this.lastBooked = lastBooked;
    this.today = today;
  }

  /**
   * A date that was booked before keeps what it has. The first plan may have been made from any
   * sales so far, so its first booking expects only today's, of the machines that have reported
   * none yet.
   */
  public DepotDayLedger addTo(DepotDayLedger ledger, LocalDate date) {
    if (lastBooked == null ? !date.equals(today) : !date.isAfter(lastBooked)) {
      return ledger;
    }
    DepotTerritory territory = earlier.territory();
    Map<String, MachinePlan> plans = earlier.plans();
    Map<String, SalesFigures> expected = new TreeMap<>();
    ledger
        .machines()
        .forEach(
            (machine, booked) -> {
              if (territory.hasMachine(machine)
                  && (lastBooked != null || booked.unitsSold() == 0)) {
                MachinePlan plan = plans.get(machine);
                expected.put(
                    machine, plan == null ? SalesFigures.NONE : salesOn(date, territory, plan));
              }
            });
    return ledger.withExpected(expected);
  }

  private static SalesFigures salesOn(LocalDate date, DepotTerritory territory, MachinePlan plan) {
    int day = territory.timeline().dayOf(date);
    MachineMarket market = territory.inSeason(territory.market(plan.machine()), day);
    int[] levels = market.byIndex(plan.fillLevels());
    VisitGap gap = VisitGap.even(plan.intervalDays());
    var forecast = new SalesForecast(market, territory.settings().costs());
    double[] sold = new UncertainSalesForecast(forecast).sold(levels, gap);

    PlanTimeline timeline = territory.timelineOf(market.machine());
    double midnight = timeline.minuteOf(date.atStartOfDay());
    double shareOfGap =
        timeline.demandDays(midnight, midnight + DailyHours.MINUTES_PER_DAY) / gap.days();
    return new SalesFigures(
        rounded(shareOfGap * Arrays.stream(sold).sum()),
        rounded(shareOfGap * market.indices().mapToDouble(i -> sold[i] * market.price()[i]).sum()),
        rounded(shareOfGap * market.indices().mapToDouble(i -> sold[i] * market.margin(i)).sum()));
  }

  private static double rounded(double figure) {
    return Math.rint(figure * 1e4) / 1e4;
  }
}
