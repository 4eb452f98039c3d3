/** Reads the files that come back from machines and drivers. */
@NullMarked
package org.vendplan.formats.field;

import org.jspecify.annotations.NullMarked;
