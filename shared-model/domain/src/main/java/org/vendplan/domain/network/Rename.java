package org.vendplan.domain.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A machine or product that has got a new name, and is otherwise the same. */
public record Rename(Kind what, String oldName, String newName) {
  /** What can be renamed. */
  public enum Kind {
    MACHINE,
    PRODUCT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** New names by old ones, of one kind. */
  public static Map<String, String> newNames(List<Rename> renames, Kind kind) {
    Map<String, String> names = new LinkedHashMap<>();
    renames.stream()
        .filter(rename -> rename.what == kind)
        .forEach(rename -> names.put(rename.oldName, rename.newName));
    return names;
  }
}
