package org.vendplan.domain.ledger;

import java.time.LocalDate;
import org.vendplan.domain.plan.Policy;

/** A real depot's ledger for one calendar day. */
public record BookedDay(LocalDate date, String depot, Policy policy, Ledger ledger) {}
