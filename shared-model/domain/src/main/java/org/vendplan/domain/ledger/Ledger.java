package org.vendplan.domain.ledger;

import org.vendplan.domain.network.VehicleType;

/**
 * What was earned, spent and done in some period. Money is in the network's currency.
 *
 * @param purchase the cost of the units sold
 * @param holding the holding rate × price × the unit-days of stock in machines
 * @param operating the operating rate × revenue and the sites' commissions, plus the daily
 *     warehouse and machine costs, and in a simulation the changes of layout
 * @param transportFixed each van's cost for each day on which it leaves
 * @param transportVariable the cost of the km driven
 * @param waste the cost of the units that expired
 * @param unitsSubstituted the units sold as a customer's second choice
 * @param unitsLost the customers who left with nothing
 */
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

  /** One van's day. */
  public static Ledger ofDriving(VehicleType van, double km, int visits) {
    double kmCost = van.costPerKm() * km;
    return new Ledger(0, 0, 0, 0, van.costPerDay(), kmCost, 0, 0, 0, 0, visits, 1, km);
  }

  public double profit() {
    return revenue - purchase - holding - operating - transportFixed - transportVariable - waste;
  }

  /** The share of customers who bought something; 1 where none came. */
  public double fillRate() {
    return unitsSold + unitsLost == 0 ? 1 : (double) unitsSold / (unitsSold + unitsLost);
  }

  public Ledger plus(Ledger other) {
    return add(other, 1);
  }

  public Ledger minus(Ledger other) {
    return add(other, -1);
  }

  private Ledger add(Ledger other, long sign) {
    return new Ledger(
        revenue + sign * other.revenue,
        purchase + sign * other.purchase,
        holding + sign * other.holding,
        operating + sign * other.operating,
        transportFixed + sign * other.transportFixed,
        transportVariable + sign * other.transportVariable,
        waste + sign * other.waste,
        unitsSold + sign * other.unitsSold,
        unitsSubstituted + sign * other.unitsSubstituted,
        unitsLost + sign * other.unitsLost,
        visits + sign * other.visits,
        vanDays + sign * other.vanDays,
        km + sign * other.km);
  }
}
