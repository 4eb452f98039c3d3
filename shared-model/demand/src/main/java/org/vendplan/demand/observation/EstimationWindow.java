package org.vendplan.demand.observation;

/**
 * The minutes from which a machine's demand is estimated.
 *
 * @param complete whether all its sales are in, as in an export; otherwise some may yet come
 */
record EstimationWindow(double start, double end, boolean complete) {}
