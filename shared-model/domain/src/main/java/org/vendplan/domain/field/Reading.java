package org.vendplan.domain.field;

import java.time.LocalDateTime;

/** A count of a product's stock. */
public record Reading(LocalDateTime time, String machine, String product, int stock)
    implements Fact {
  /** With another compartment of the product. */
  public Reading plus(Reading other) {
    return new Reading(time, machine, product, stock + other.stock);
  }
}
