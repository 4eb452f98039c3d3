/** Who is calling, and which role they have. */
@NullMarked
package org.vendplan.runtime.access;

import org.jspecify.annotations.NullMarked;
