/** Recorded customers, for replay in a simulation. */
@NullMarked
package org.vendplan.formats.customers;

import org.jspecify.annotations.NullMarked;
