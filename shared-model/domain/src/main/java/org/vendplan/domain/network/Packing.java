package org.vendplan.domain.network;

import java.util.Locale;

/** How a van's load is packed. */
public enum Packing {
  /** By product, so that any stop of a trip can draw on all of it. */
  POOLED,
  /** A tote for each stop, which gets only what was packed for it. */
  TOTES;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
