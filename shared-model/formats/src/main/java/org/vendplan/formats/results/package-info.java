/** The result files. */
@NullMarked
package org.vendplan.formats.results;

import org.jspecify.annotations.NullMarked;
