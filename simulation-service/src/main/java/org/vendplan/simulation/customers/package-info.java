/** The customers who come to the machines, drawn at random or replayed from a file. */
@NullMarked
package org.vendplan.simulation.customers;

import org.jspecify.annotations.NullMarked;
