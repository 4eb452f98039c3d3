package org.vendplan.routing.day;

import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.TimeWindow;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.routing.geography.TravelMatrix;

/** A due machine, with what routing needs to know of it. */
public record DueVisit(
    RefillOrder refill, MachineMarket market, int place, int load, TimeWindow open) {
  public static DueVisit of(RefillOrder refill, DepotTerritory territory) {
    MachineMarket market = territory.market(refill.machine());
    return new DueVisit(
        refill,
        market,
        territory.indexOf(refill.machine()) + 1,
        refill.load(),
        territory.openingWindow(market.machine()));
  }

  public DueVisit withLoad(int units) {
    return new DueVisit(refill, market, place, units, open);
  }

  public double serviceMinutes() {
    return market.machine().serviceMinutes();
  }

  /** Whether a van that arrives then finds it open, and is home within the shift. */
  public boolean isInTime(double arrival, TimeWindow shift, TravelMatrix travel) {
    double start = Math.max(arrival, open.from());
    return open.notClosedAt(start)
        && shift.notClosedAt(
            start + serviceMinutes() + travel.leg(place, TravelMatrix.DEPOT).minutes());
  }
}
