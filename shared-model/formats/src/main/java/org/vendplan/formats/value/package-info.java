/** Tables as people save them: text in several encodings and dialects, or workbooks. */
@NullMarked
package org.vendplan.formats.value;

import org.jspecify.annotations.NullMarked;
