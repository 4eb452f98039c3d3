/** The policies, and the layouts and intervals that they choose. */
@NullMarked
package org.vendplan.domain.plan;

import org.jspecify.annotations.NullMarked;
