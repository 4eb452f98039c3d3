package org.vendplan.domain.ledger;

import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.vendplan.domain.plan.Policy;

/** A real depot's ledger for one calendar day. */
@Schema(name = "BookedDay")
public record BookedDayLedger(LocalDate date, String depot, Policy policy, Ledger ledger) {}
