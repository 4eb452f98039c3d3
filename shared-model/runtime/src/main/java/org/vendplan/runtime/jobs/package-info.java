/** The lifecycle of plans, searches and simulations: admission, ending, stalling and expiry. */
@NullMarked
package org.vendplan.runtime.jobs;

import org.jspecify.annotations.NullMarked;
