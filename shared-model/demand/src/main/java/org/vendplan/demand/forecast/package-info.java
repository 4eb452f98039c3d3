/**
 * Forecasts each machine's demand by date and product, with its errors, and keeps it up to date.
 */
@NullMarked
package org.vendplan.demand.forecast;

import org.jspecify.annotations.NullMarked;
