/** JSON for events, stored state and REST bodies. */
@NullMarked
package org.vendplan.formats.json;

import org.jspecify.annotations.NullMarked;
