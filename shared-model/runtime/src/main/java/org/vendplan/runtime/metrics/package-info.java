/** Events in and out of Kafka, each taking effect once. */
@NullMarked
package org.vendplan.runtime.metrics;

import org.jspecify.annotations.NullMarked;
