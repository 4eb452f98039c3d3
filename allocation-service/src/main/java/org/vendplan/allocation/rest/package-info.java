/** Allocation's REST interface. Each method translates a request and calls one use case. */
@NullMarked
package org.vendplan.allocation.rest;

import org.jspecify.annotations.NullMarked;
