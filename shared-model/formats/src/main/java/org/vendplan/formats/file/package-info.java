/** Users' files as bytes: zips, size limits and text encodings. */
@NullMarked
package org.vendplan.formats.file;

import org.jspecify.annotations.NullMarked;
