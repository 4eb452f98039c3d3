/** Reads machines' audits in DEX/UCS (EVA-DTS). */
@NullMarked
package org.vendplan.formats.dex;

import org.jspecify.annotations.NullMarked;
