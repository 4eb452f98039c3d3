/** What allocation does with each topic. */
@NullMarked
package org.vendplan.allocation.messaging;

import org.jspecify.annotations.NullMarked;
