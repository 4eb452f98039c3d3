/** Kafka, PostgreSQL and the services as processes on this machine. */
@NullMarked
package org.vendplan.stack;

import org.jspecify.annotations.NullMarked;
