package org.vendplan.demand.fact;

/** What a driver hands in after a visit. It tells nothing of the machine's stock or demand. */
public sealed interface VisitHandover extends ReportedFact permits CashCollection, LeftoverCount {}
