package org.vendplan.domain.ledger;

import org.vendplan.domain.network.VehicleType;

/** What was earned, spent and done in some time. */
public record Ledger(
    double revenue,
    double purchase,
    double holding,
    double operating,
    double transportFixed,
    double transportVariable,
    double waste,
    long unitsSold,
    long unitsSubstituted,
    long unitsLost,
    long visits,
    long vanDays,
    double km) {
  public static final Ledger EMPTY = new Ledger(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

  public static Ledger ofDriving(VehicleType van, double km, int visits) {
    return new Ledger(
        0, 0, 0, 0, van.costPerDay(), van.costPerKm() * km, 0, 0, 0, 0, visits, 1, km);
  }

  public double profit() {
    return revenue - purchase - holding - operating - transportFixed - transportVariable - waste;
  }

  /** The share of customers who bought something; 1 where none came. */
  public double fillRate() {
    return unitsSold + unitsLost == 0 ? 1 : (double) unitsSold / (unitsSold + unitsLost);
  }

  public Ledger minus(Ledger other) {
    return new Ledger(
        revenue - other.revenue,
        purchase - other.purchase,
        holding - other.holding,
        operating - other.operating,
        transportFixed - other.transportFixed,
        transportVariable - other.transportVariable,
        waste - other.waste,
        unitsSold - other.unitsSold,
        unitsSubstituted - other.unitsSubstituted,
        unitsLost - other.unitsLost,
        visits - other.visits,
        vanDays - other.vanDays,
        km - other.km);
  }

  public Ledger plus(Ledger other) {
    return new Ledger(
        revenue + other.revenue,
        purchase + other.purchase,
        holding + other.holding,
        operating + other.operating,
        transportFixed + other.transportFixed,
        transportVariable + other.transportVariable,
        waste + other.waste,
        unitsSold + other.unitsSold,
        unitsSubstituted + other.unitsSubstituted,
        unitsLost + other.unitsLost,
        visits + other.visits,
        vanDays + other.vanDays,
        km + other.km);
  }
}
