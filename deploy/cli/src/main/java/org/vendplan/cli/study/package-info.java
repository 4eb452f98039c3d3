/** The paper's experiments, and their page. */
@NullMarked
package org.vendplan.cli.study;

import org.jspecify.annotations.NullMarked;
