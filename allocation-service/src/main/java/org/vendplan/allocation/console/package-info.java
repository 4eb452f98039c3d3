/** The pages for planners and drivers, and what they show. */
@NullMarked
package org.vendplan.allocation.console;

import org.jspecify.annotations.NullMarked;
