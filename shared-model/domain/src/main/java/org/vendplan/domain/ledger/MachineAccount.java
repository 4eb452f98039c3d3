package org.vendplan.domain.ledger;

/**
 * What one machine has earned in some period.
 *
 * @param site its own name where it has none
 * @param ledger with its share of the routes that visited it
 * @param commission the part of the ledger's operating costs that its site gets
 */
public record MachineAccount(String machine, String site, Ledger ledger, double commission) {

  public double transport() {
    return ledger.transportFixed() + ledger.transportVariable();
  }

  /** All but the purchase, the commission and the transport. */
  public double otherCosts() {
    return ledger.holding() + ledger.operating() - commission + ledger.waste();
  }

  public MachineAccount plus(MachineAccount other) {
    return new MachineAccount(
        machine, site, ledger.plus(other.ledger), commission + other.commission);
  }
}
