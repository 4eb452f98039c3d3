package org.vendplan.domain.api;

import java.util.ArrayList;
import java.util.List;
import org.vendplan.domain.network.Rename;

/**
 * What an update does to an operation's machines and products.
 *
 * @param returned those that an earlier update removed, and that have their past again
 * @param warnings of what was taken for a rename, or may be one
 */
public record NetworkChanges(
    List<Named> added,
    List<Named> returned,
    List<Named> removed,
    List<Rename> renamed,
    List<String> warnings) {
  private static final int MOST_NAMES_IN_A_LINE = 20;

  /** A machine or a product. */
  public record Named(Rename.Kind what, String name) {}

  /** In words, such as "removes 2 machines: 'A', 'B'". */
  public List<String> inWords() {
    List<String> lines = new ArrayList<>();
    for (Rename.Kind kind : Rename.Kind.values()) {
      addLine(lines, "adds", kind, quoted(added, kind));
      addLine(lines, "brings back", kind, quoted(returned, kind));
      addLine(lines, "removes", kind, quoted(removed, kind));
      addLine(
          lines,
          "renames",
          kind,
          renamed.stream()
              .filter(rename -> rename.what() == kind)
              .map(rename -> "'" + rename.oldName() + "' to '" + rename.newName() + "'")
              .toList());
    }
    return lines;
  }

  private static List<String> quoted(List<Named> names, Rename.Kind kind) {
    return names.stream()
        .filter(named -> named.what == kind)
        .map(named -> "'" + named.name + "'")
        .toList();
  }

  private static void addLine(
      List<String> lines, String verb, Rename.Kind kind, List<String> names) {
    if (!names.isEmpty()) {
      String counted = names.size() + " " + kind + (names.size() == 1 ? "" : "s");
      String listed =
          String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMES_IN_A_LINE)));
      lines.add(
          verb
              + " "
              + counted
              + ": "
              + listed
              + (names.size() > MOST_NAMES_IN_A_LINE ? " and more" : ""));
    }
  }
}
