/** The console's pages for comparisons and the real ledger. */
@NullMarked
package org.vendplan.simulation.console;

import org.jspecify.annotations.NullMarked;
