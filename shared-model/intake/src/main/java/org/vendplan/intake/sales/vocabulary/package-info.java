/** What the headers and statuses of sales logs usually mean. */
@NullMarked
package org.vendplan.intake.sales.vocabulary;

import org.jspecify.annotations.NullMarked;
