package org.vendplan.allocation.operation.identity;

import java.util.List;
import java.util.Map;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Rename;

/**
 * What an operation remembers across updates, so that its books go on under new names.
 *
 * @param formerProducts those that have left the network, whose late sales are still booked
 * @param lastStated the rows of the last renames.csv, which do nothing if the next has them again
 * @param currency the last that a network stated; empty if none has
 */
public record IdentityRegister(
    NameHistory machines,
    NameHistory products,
    Map<String, Product> formerProducts,
    List<Rename> lastStated,
    String currency) {
  public static final IdentityRegister EMPTY =
      new IdentityRegister(NameHistory.EMPTY, NameHistory.EMPTY, Map.of(), List.of(), "");

  NameHistory historyOf(Rename.Kind kind) {
    return kind == Rename.Kind.MACHINE ? machines : products;
  }
}
