package org.vendplan.formats.container;

import java.util.List;

/**
 * One table of a file: a worksheet, a file within a zip, or the whole of a text.
 *
 * @param name empty where the file holds nothing else
 * @param readers the possible ways to split it; its header shows which is right
 */
public record Sheet(String name, boolean hidden, List<RowReader> readers) {
  Sheet(String name, boolean hidden, RowReader reader) {
    this(name, hidden, List.of(reader));
  }

  /** The only reader of a worksheet. */
  public RowReader reader() {
    return readers.get(0);
  }
}
