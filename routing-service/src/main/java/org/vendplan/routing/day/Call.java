package org.vendplan.routing.day;

import org.vendplan.domain.network.Market;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Window;
import org.vendplan.domain.plan.Refill;
import org.vendplan.routing.geography.Travel;

/** A due machine, with what routing needs to know of it. */
public record Call(Refill refill, Market market, int place, int load, Window open) {
  public static Call of(Refill refill, Territory territory) {
    Market market = territory.market(refill.machine());
    return new Call(
        refill,
        market,
        territory.positionOf(refill.machine()) + 1,
        refill.load(),
        territory.opening(market.machine()));
  }

  public Call withLoad(int units) {
    return new Call(refill, market, place, units, open);
  }

  public double serviceMinutes() {
    return market.machine().serviceMinutes();
  }

  /** Whether a van that arrives then finds it open, and is home within the shift. */
  public boolean isInTime(double arrival, Window shift, Travel travel) {
    double start = Math.max(arrival, open.from());
    return open.reaches(start)
        && shift.reaches(start + serviceMinutes() + travel.leg(place, Travel.DEPOT).minutes());
  }
}
