/** The search, on problems from the research literature. */
@NullMarked
package org.vendplan.routing.instance;

import org.jspecify.annotations.NullMarked;
