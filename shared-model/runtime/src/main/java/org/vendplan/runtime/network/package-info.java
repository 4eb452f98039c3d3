/** The service's own copy of each network. */
@NullMarked
package org.vendplan.runtime.network;

import org.jspecify.annotations.NullMarked;
