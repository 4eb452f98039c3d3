/** Made-up networks: the paper's test networks, and a sample operator. */
@NullMarked
package org.vendplan.intake.example;

import org.jspecify.annotations.NullMarked;
