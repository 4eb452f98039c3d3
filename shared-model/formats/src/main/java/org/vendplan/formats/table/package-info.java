/** Tables: finding headers, reading rows, writing CSV. */
@NullMarked
package org.vendplan.formats.table;

import org.jspecify.annotations.NullMarked;
