package org.vendplan.domain.ledger;

import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.plan.Policy;

/**
 * A real depot's ledger for one calendar day.
 *
 * @param expected as fixed before the day's sales were known; null where nothing was
 */
@Schema(name = "BookedDay")
public record BookedDayLedger(
    LocalDate date, String depot, Policy policy, Ledger ledger, @Nullable SalesFigures expected) {}
