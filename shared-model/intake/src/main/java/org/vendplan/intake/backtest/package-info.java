/** Turns the last weeks of a sales log into customers to play against each policy. */
@NullMarked
package org.vendplan.intake.backtest;

import org.jspecify.annotations.NullMarked;
