package org.vendplan.allocation.operation.identity;

import java.text.Normalizer;
import java.util.Locale;
import org.vendplan.formats.json.ContentDigest;

/** Tells names that differ only in case, spacing or width. */
public final class NameKey {
  /** An index cannot hold a text of any length. */
  private static final int LONGEST = 400;

  private NameKey() {}

  /** It is stored with each part of an upload, and so must never change. */
  public static String of(String name) {
    String normal = Normalizer.normalize(name, Normalizer.Form.NFKC);
    String key = normal.replace(" ", "").replace("\0", "").toLowerCase(Locale.ROOT);
    return key.length() > LONGEST ? ContentDigest.of(key) : key;
  }
}
