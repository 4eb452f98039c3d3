/** Tables as people save them: text in several encodings and dialects, or workbooks. */
@NullMarked
package org.vendplan.formats.file;

import org.jspecify.annotations.NullMarked;
