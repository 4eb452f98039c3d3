/** Who comes to a machine, and what they want. */
@NullMarked
package org.vendplan.simulation.customers;

import org.jspecify.annotations.NullMarked;
