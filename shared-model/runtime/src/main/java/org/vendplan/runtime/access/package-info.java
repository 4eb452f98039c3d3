/** Who may do what. */
@NullMarked
package org.vendplan.runtime.access;

import org.jspecify.annotations.NullMarked;
