package org.vendplan.demand.reconciliation;

import java.util.List;
import java.util.NavigableMap;

/**
 * One product at one machine, after its reports were reconciled.
 *
 * @param counts the stock counts that can be trusted, by minute
 * @param sales every unit once: the log's, then those that audits add, then those that counts add
 * @param unlogged by their start, the intervals in which the machine logged nothing and audits or
 *     counts measure this product's sales in full, even as zero; they do not overlap
 */
public record ReconciledProduct(
    NavigableMap<Double, StockCount> counts,
    List<SalesInterval> sales,
    NavigableMap<Double, SalesInterval> unlogged) {}
