/** Tables in CSV dialects and xlsx workbooks: finding headers, reading rows, writing CSV. */
@NullMarked
package org.vendplan.formats.table;

import org.jspecify.annotations.NullMarked;
