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
    String start = "--" + name + "=";
    return arguments.stream()
        .filter(argument -> argument.startsWith(start))
        .map(argument -> argument.substring(start.length()))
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
        found
            .filter(file -> String.valueOf(file.getFileName()).matches(pattern))
            .sorted()
            .forEach(files::add);
      }
    }
    return files;
  }

  /** The file with the same stem and another ending. */
  static Path beside(Path file, String ending) {
    return file.resolveSibling(stem(file) + ending);
  }

  static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }
}
