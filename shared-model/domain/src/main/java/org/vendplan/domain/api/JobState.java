package org.vendplan.domain.api;

import java.util.Locale;

/** Where a job stands. All states but the first are final. */
public enum JobState {
  RUNNING,
  DONE,
  FAILED,
  CANCELLED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
