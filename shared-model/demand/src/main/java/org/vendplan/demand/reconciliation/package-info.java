/** What the field has reported, without its repeats. */
@NullMarked
package org.vendplan.demand.reconciliation;

import org.jspecify.annotations.NullMarked;
