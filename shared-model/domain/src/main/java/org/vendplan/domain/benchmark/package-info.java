/** Vehicle routing instances in the forms of the research literature. */
@NullMarked
package org.vendplan.domain.benchmark;

import org.jspecify.annotations.NullMarked;
