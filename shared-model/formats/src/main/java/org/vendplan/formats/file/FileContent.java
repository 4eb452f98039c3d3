package org.vendplan.formats.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Bytes that can be read more than once. */
@FunctionalInterface
public interface FileContent {
  InputStream open() throws IOException;

  /** The file that holds exactly these bytes, if one does. */
  default Optional<Path> file() {
    return Optional.empty();
  }

  static FileContent of(Path file) {
    return new FileContent() {
      @Override
      public InputStream open() throws IOException {
        return Files.newInputStream(file);
      }

      @Override
      public Optional<Path> file() {
        return Optional.of(file);
      }
    };
  }

  /** Whether this is a zip archive, as every workbook is. */
  default boolean isZip() throws IOException {
    try (InputStream in = open()) {
      return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
    }
  }
}
