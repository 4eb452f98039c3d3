/** A day's refills, pick lists and routes. */
@NullMarked
package org.vendplan.domain.route;

import org.jspecify.annotations.NullMarked;
