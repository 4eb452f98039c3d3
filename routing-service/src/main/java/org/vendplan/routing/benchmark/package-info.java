/** The search, on problems from the research literature. */
@NullMarked
package org.vendplan.routing.benchmark;

import org.jspecify.annotations.NullMarked;
