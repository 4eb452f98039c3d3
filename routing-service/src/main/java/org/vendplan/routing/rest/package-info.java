/** Routing's REST routes. */
@NullMarked
package org.vendplan.routing.rest;

import org.jspecify.annotations.NullMarked;
