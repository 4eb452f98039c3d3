/** Errors and warnings about users' input. */
@NullMarked
package org.vendplan.domain.problem;

import org.jspecify.annotations.NullMarked;
