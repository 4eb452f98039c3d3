/** The Prometheus metrics that every service has. */
@NullMarked
package org.vendplan.runtime.metrics;

import org.jspecify.annotations.NullMarked;
