/** Allocation's REST routes. */
@NullMarked
package org.vendplan.allocation.rest;

import org.jspecify.annotations.NullMarked;
