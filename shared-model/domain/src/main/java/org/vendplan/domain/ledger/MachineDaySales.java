package org.vendplan.domain.ledger;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What one real machine was expected to sell on a date, beside what it has reported.
 *
 * @param expected null where nothing was expected in advance
 */
public record MachineDaySales(
    LocalDate date,
    String depot,
    String machine,
    @Nullable SalesFigures expected,
    SalesFigures actual) {}
