/** Runs a made-up business day by day, under the policy profit and under a threshold rule. */
@NullMarked
package org.vendplan.benchmarks.field;

import org.jspecify.annotations.NullMarked;
