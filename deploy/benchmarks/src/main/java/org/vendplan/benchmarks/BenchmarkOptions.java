package org.vendplan.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A benchmark's arguments: paths, and options of the form {@code --name=value}. */
record BenchmarkOptions(List<String> arguments) {
  List<Path> paths() {
    return arguments.stream().filter(argument -> !argument.startsWith("--")).map(Path::of).toList();
  }

  String text(String name, String fallback) {
    String prefix = "--" + name + "=";
    return arguments.stream()
        .filter(argument -> argument.startsWith(prefix))
        .map(argument -> argument.substring(prefix.length()))
        .findFirst()
        .orElse(fallback);
  }

  double number(String name, double fallback) {
    return Double.parseDouble(text(name, String.valueOf(fallback)));
  }

  /** The files named, and those in the folders named, whose names match. */
  List<Path> files(String pattern) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path path : paths()) {
      try (Stream<Path> found = Files.walk(path, 1)) {
        Stream<Path> matching =
            found.filter(file -> String.valueOf(file.getFileName()).matches(pattern));
        files.addAll(matching.sorted().toList());
      }
    }
    return files;
  }

  static Path withExtension(Path file, String extension) {
    return file.resolveSibling(stem(file) + extension);
  }

  static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }
}
