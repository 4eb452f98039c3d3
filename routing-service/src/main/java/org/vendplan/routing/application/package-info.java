/** Routing's use cases: a day's routes, a depot's calendar, and searches on uploaded instances. */
@NullMarked
package org.vendplan.routing.application;

import org.jspecify.annotations.NullMarked;
