package org.vendplan.routing.day;

import static java.util.Comparator.comparingInt;

import java.util.List;
import java.util.stream.Stream;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.TimeWindow;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.routing.geography.TravelMatrix;

/** A due machine, with its place in the travel matrix, its load and its opening hours. */
public record DueVisit(
    RefillOrder refill, MachineMarket market, int place, int load, TimeWindow open) {
  public static DueVisit of(RefillOrder refill, DepotTerritory territory, int day) {
    MachineMarket market = territory.market(refill.machine());
    TimeWindow open = territory.openingWindow(market.machine(), day);
    return new DueVisit(
        refill, market, territory.indexOf(refill.machine()) + 1, refill.load(), open);
  }

  /** In the order of the machines' file, which settles ties. */
  public static List<DueVisit> inFileOrder(
      List<RefillOrder> refills, DepotTerritory territory, int day) {
    Stream<DueVisit> visits = refills.stream().map(refill -> of(refill, territory, day));
    return visits.sorted(comparingInt(DueVisit::place)).toList();
  }

  public DueVisit with(RefillOrder newRefill, int newLoad) {
    return new DueVisit(newRefill, market, place, newLoad, open);
  }

  public String machine() {
    return refill.machine();
  }

  public double serviceMinutes() {
    return market.machine().serviceMinutes();
  }

  /** Whether a van that arrives then finds it open, and is home within the shift. */
  public boolean isInTime(double arrival, TimeWindow shift, TravelMatrix travel) {
    double start = Math.max(arrival, open.from());
    return open.notClosedAt(start)
        && shift.notClosedAt(start + serviceMinutes() + travel.toDepot(place).minutes());
  }
}
