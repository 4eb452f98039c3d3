/** Reads machines' audits in DEX/UCS (EVA-DTS). */
@NullMarked
package org.vendplan.intake.dex;

import org.jspecify.annotations.NullMarked;
