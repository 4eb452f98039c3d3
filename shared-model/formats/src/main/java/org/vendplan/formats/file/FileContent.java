package org.vendplan.formats.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** The bytes of a file or of a zip's entry, which can be read more than once. */
@FunctionalInterface
public interface FileContent {
  InputStream open() throws IOException;

  /** The file on disk that holds exactly these bytes, if there is one. */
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

  /** Opens a file from a path on disk. */
  @FunctionalInterface
  interface PathOpener<T> {
    T open(Path file) throws IOException;
  }

  /**
   * For a reader that needs random access. Bytes that are not on disk are copied there, and the
   * copy is deleted as soon as it is open.
   */
  default <T> T onDisk(PathOpener<T> opener) throws IOException {
    if (file().isPresent()) {
      return opener.open(file().get());
    }
    Path copy = Files.createTempFile("vendplan", ".zip");
    try (InputStream in = open()) {
      try (OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      return opener.open(copy);
    } finally {
      Files.delete(copy);
    }
  }

  default byte[] firstBytes(int maxCount) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(maxCount);
    }
  }

  /** Whether this is a zip archive, as every xlsx workbook is. */
  default boolean isZip() throws IOException {
    return Arrays.equals(firstBytes(4), new byte[] {'P', 'K', 3, 4});
  }
}
