package org.vendplan.intake.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ObjIntConsumer;
import org.vendplan.formats.table.CsvOutput;

/** The folder into which an example network's files are written. */
record ExampleFolder(Path path) {
  void writeText(String file, String text) throws IOException {
    Files.writeString(path.resolve(file), text);
  }

  /** Calls {@code rows} with each index from 0 up to {@code count}. */
  void writeTable(String file, String header, int count, ObjIntConsumer<CsvOutput> rows)
      throws IOException {
    try (var out = Files.newOutputStream(path.resolve(file));
        var csv = new CsvOutput(out, header)) {
      for (int index = 0; index < count; index++) {
        rows.accept(csv, index);
      }
    }
  }
}
