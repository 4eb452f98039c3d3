/** Routing's REST routes. */
@NullMarked
package org.vendplan.routing.web;

import org.jspecify.annotations.NullMarked;
