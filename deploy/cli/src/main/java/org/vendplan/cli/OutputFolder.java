package org.vendplan.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;

/** A folder for results. A file in it is replaced only by a complete one. */
record OutputFolder(Path path) {
  /** Fails before any long work if nothing can be written there. */
  static OutputFolder prepare(Path path) {
    try {
      Files.createDirectories(path);
      Files.delete(Files.createTempFile(path, ".vendplan", ""));
      return new OutputFolder(path);
    } catch (IOException e) {
      throw new BadInputException(
          InputProblem.in(
              path.toString(),
              Files.isRegularFile(path)
                  ? "is a file, not a folder"
                  : "is not a folder that can be written to"));
    }
  }

  Path save(String name, InputStream content) throws IOException {
    Path file = path.resolve(name);
    if (!file.toAbsolutePath().normalize().startsWith(path.toAbsolutePath().normalize())) {
      throw new IOException("the server sent a file that lies outside the results: " + name);
    }
    Path draft =
        Files.createDirectories(requireNonNull(file.getParent()))
            .resolve("." + file.getFileName() + ".part");
    try {
      Files.copy(content, draft, StandardCopyOption.REPLACE_EXISTING);
      return Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** The zip is fetched whole first, so that a broken download cannot mix two runs' files. */
  void unpack(InputStream zip) throws IOException {
    Path fetched = Files.createTempFile("vendplan", ".zip");
    try (zip) {
      Files.copy(zip, fetched, StandardCopyOption.REPLACE_EXISTING);
      try (ZipFile files = new ZipFile(fetched.toFile())) {
        for (ZipEntry entry : Collections.list(files.entries())) {
          save(entry.getName(), files.getInputStream(entry));
        }
      }
    } finally {
      Files.delete(fetched);
    }
  }
}
