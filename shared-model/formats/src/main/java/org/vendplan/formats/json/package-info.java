/** The one way in which records become JSON. */
@NullMarked
package org.vendplan.formats.json;

import org.jspecify.annotations.NullMarked;
