/** What the services tell each other through Kafka. */
@NullMarked
package org.vendplan.domain.event;

import org.jspecify.annotations.NullMarked;
