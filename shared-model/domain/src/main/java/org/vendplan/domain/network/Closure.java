package org.vendplan.domain.network;

import java.time.LocalDate;

/**
 * Dates on which no driver gets to a machine, or on which a depot's vans stay at home.
 *
 * @param to inclusive
 * @param sells whether customers still buy
 */
public record Closure(LocalDate from, LocalDate to, boolean sells) {
  public boolean includes(LocalDate date) {
    return !date.isBefore(from) && !date.isAfter(to);
  }
}
