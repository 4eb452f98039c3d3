package org.vendplan.runtime.rest;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A request's body in a temporary file, since readers go through it more than once. */
public record UploadedFile(Path file) implements Closeable {
  public static UploadedFile of(@Nullable InputStream body, String name) throws IOException {
    var upload = new UploadedFile(Files.createTempDirectory("vendplan").resolve(name));
    try {
      Files.copy(requireNonNullElse(body, InputStream.nullInputStream()), upload.file);
      return upload;
    } catch (IOException | RuntimeException e) {
      upload.close();
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(file);
    Files.delete(requireNonNull(file.getParent()));
  }
}
