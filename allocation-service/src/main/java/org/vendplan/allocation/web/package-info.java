/** Allocation's REST routes. */
@NullMarked
package org.vendplan.allocation.web;

import org.jspecify.annotations.NullMarked;
