/** Speed and quality, each measured beside its baseline in one run. */
@NullMarked
package org.vendplan.benchmarks;

import org.jspecify.annotations.NullMarked;
