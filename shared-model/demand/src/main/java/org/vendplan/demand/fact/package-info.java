/** What machines and drivers report of a product: sales, stock readings, refills and stock-outs. */
@NullMarked
package org.vendplan.demand.fact;

import org.jspecify.annotations.NullMarked;
