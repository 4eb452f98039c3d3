/** What routing does with each topic. */
@NullMarked
package org.vendplan.routing.messaging;

import org.jspecify.annotations.NullMarked;
