package org.vendplan.simulation.results;

import java.util.List;
import org.vendplan.domain.ledger.Delivery;
import org.vendplan.domain.plan.Unserved;

/** The stops of a depot's day, and the machines that were left out. */
public record DayLog(String depot, List<Delivery> deliveries, List<Unserved> unserved) {}
