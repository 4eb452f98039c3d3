package org.vendplan.allocation.planning.profit;

import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.VehicleType;

/**
 * What one visit to a machine costs on average: its share of a full van's day, by time or by load,
 * and its km. It is the price at which a later visit is weighed against one today.
 */
final class VisitCostEstimator {
  /** The machines further away than these hardly ever come next on a route. */
  private static final int NEIGHBOURS = 30;

  /**
   * Routes draw neighbours onto the same day, so they are due together more often than by chance.
   */
  private static final double CLUSTERING = 2;

  private final DepotTerritory territory;
  private final Machine machine;
  private final double[] neighbourKm;

  VisitCostEstimator(DepotTerritory territory, Machine machine) {
    this.territory = territory;
    this.machine = machine;
    neighbourKm =
        territory.markets().stream()
            .map(MachineMarket::machine)
            .filter(other -> !other.name().equals(machine.name()))
            .mapToDouble(other -> kmTo(other.place()))
            .sorted()
            .limit(NEIGHBOURS)
            .toArray();
  }

  /** With the cheapest kind of van, if all machines were visited this often. */
  double costAt(double intervalDays) {
    double workingShare = territory.settings().rhythm().workingDays().size() / 7.0;
    double dueShare = Math.min(1, CLUSTERING / (intervalDays * workingShare));
    double load = intervalDays * machine.totalDemand();
    return territory.vehicles().stream()
        .mapToDouble(van -> costWith(van, dueShare, load))
        .min()
        .orElse(0);
  }

  private double costWith(VehicleType van, double dueShare, double load) {
    double minutesPerKm = 60 / territory.settings().speedKmh();
    double roundTripKm = 2 * kmTo(territory.depot().place());
    double localKm = kmToNextStop(dueShare, roundTripKm / 2);
    double stopMinutes = machine.serviceMinutes() + localKm * minutesPerKm;
    double timeShare =
        stopMinutes / Math.max(stopMinutes, van.shift().length() - roundTripKm * minutesPerKm);
    double tripShare = Math.min(1, Math.max(timeShare, load / van.capacity()));
    double dayShare = territory.settings().reloadMinutes() == null ? tripShare : timeShare;
    // A depot with few machines cannot fill a van, however long it waits.
    double leastShare = 1.0 / territory.markets().size();
    return van.costPerDay() * Math.max(leastShare, dayShare)
        + van.costPerKm() * (localKm + roundTripKm * Math.max(leastShare, tripShare));
  }

  /** The expected distance to the nearest machine that is due on the same day. */
  private double kmToNextStop(double dueShare, double depotKm) {
    double km = 0;
    double noneNearer = 1;
    for (double neighbour : neighbourKm) {
      km += noneNearer * dueShare * Math.min(neighbour, depotKm);
      noneNearer *= 1 - dueShare;
    }
    return km
        + noneNearer
            * (neighbourKm.length == 0
                ? 0
                : Math.min(depotKm, neighbourKm[neighbourKm.length - 1]));
  }

  private double kmTo(Location place) {
    boolean geographic = territory.network().geographic();
    return machine.place().kmTo(place, geographic)
        * (geographic ? territory.settings().detourFactor() : 1);
  }
}
