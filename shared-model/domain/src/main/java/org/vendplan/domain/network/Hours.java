package org.vendplan.domain.network;

/** A daily span in minutes from midnight. An end at or before the start falls on the next day. */
public record Hours(int start, int end) {
  public static final int DAY = 1440;
  public static final Hours ALWAYS = new Hours(0, DAY);

  public int length() {
    return end > start ? end - start : end + DAY - start;
  }
}
