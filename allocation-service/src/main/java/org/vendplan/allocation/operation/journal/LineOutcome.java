package org.vendplan.allocation.operation.journal;

/**
 * What has become of a line.
 *
 * @param upload the other upload that is the reason; 0 where there is none
 */
public record LineOutcome(Kind kind, int upload) {
  static final LineOutcome BOOKED = new LineOutcome(Kind.BOOKED, 0);

  /** Each is written as a user reads it, before the number of the other upload. */
  public enum Kind {
    BOOKED("booked"),
    REPEAT("known already from upload"),
    RENAMED("known already, under another product's name, from upload"),
    CORRECTED("corrected by upload"),
    CANCELLED("refunded or failed by upload"),
    NO_SALE("refunded or failed"),
    REMOVED("taken out by upload"),
    REMOVES("takes the record out");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    boolean isNews() {
      return this != REPEAT && this != RENAMED;
    }
  }

  public String inWords() {
    return upload == 0 ? kind.words : kind.words + " " + upload;
  }
}
