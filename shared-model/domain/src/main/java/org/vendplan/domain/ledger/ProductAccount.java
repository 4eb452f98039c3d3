package org.vendplan.domain.ledger;

/**
 * What one product has earned at all machines in some period.
 *
 * @param operating the operating rate and the sites' commissions on its revenue
 * @param unitsReturned what changes of layout took out of machines, and sent back to the depot
 */
public record ProductAccount(
    String product,
    double revenue,
    double purchase,
    double operating,
    double waste,
    long unitsSold,
    long unitsWasted,
    long unitsReturned) {

  /** Before holding, transport and the machines' daily costs. */
  public double margin() {
    return revenue - purchase - operating - waste;
  }

  public ProductAccount plus(ProductAccount other) {
    return new ProductAccount(
        product,
        revenue + other.revenue,
        purchase + other.purchase,
        operating + other.operating,
        waste + other.waste,
        unitsSold + other.unitsSold,
        unitsWasted + other.unitsWasted,
        unitsReturned + other.unitsReturned);
  }
}
