/** Numbers, names and other single values, as people write them. */
@NullMarked
package org.vendplan.formats.value;

import org.jspecify.annotations.NullMarked;
