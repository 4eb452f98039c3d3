package org.vendplan.domain.network;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A daily span in minutes from midnight. An end at or before the start falls on the next day. */
@Schema(name = "Hours")
public record DailyHours(int start, int end) {
  public static final int MINUTES_PER_DAY = 1440;
  public static final DailyHours ALWAYS = new DailyHours(0, MINUTES_PER_DAY);

  public int length() {
    return end > start ? end - start : end + MINUTES_PER_DAY - start;
  }
}
