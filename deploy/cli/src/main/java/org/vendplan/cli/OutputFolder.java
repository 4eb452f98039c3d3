package org.vendplan.cli;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A folder for results. A file in it is replaced only by a complete one. */
record OutputFolder(Path path) {
  /** Creates the folder and tries a write, so that a bad path fails before any long work. */
  static OutputFolder prepare(Path path) {
    try {
      Files.createDirectories(path);
      Files.delete(Files.createTempFile(path, ".vendplan", ""));
      return new OutputFolder(path);
    } catch (IOException e) {
      boolean isFile = Files.isRegularFile(path);
      String cause = isFile ? "is a file, not a folder" : "is not a folder that can be written to";
      throw InputChecks.badFile(path.toString(), cause);
    }
  }

  Path save(String name, byte[] content) throws IOException {
    return save(name, new ByteArrayInputStream(content));
  }

  private Path save(String name, InputStream content) throws IOException {
    Path file = path.resolve(name);
    if (!file.toAbsolutePath().normalize().startsWith(path.toAbsolutePath().normalize())) {
      throw new IOException("the server sent a file that lies outside the results: " + name);
    }
    Files.createDirectories(requireNonNull(file.getParent()));
    Path draft = file.resolveSibling("." + file.getFileName() + ".part");
    try {
      Files.copy(content, draft, StandardCopyOption.REPLACE_EXISTING);
      return Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Returns the files' names. */
  List<String> unzip(Path zip) throws IOException {
    try (var files = new ZipFile(zip.toFile())) {
      for (ZipEntry entry : Collections.list(files.entries())) {
        save(entry.getName(), files.getInputStream(entry));
      }
      return files.stream().map(ZipEntry::getName).toList();
    }
  }
}
