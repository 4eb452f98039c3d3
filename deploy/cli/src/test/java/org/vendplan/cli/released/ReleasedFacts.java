package org.vendplan.cli.released;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * What a release promised, as files with one fact on each line. A later version may add lines to
 * them, but never remove or change one. The present facts are written to {@code target/present}, to
 * compare with or to take new lines from.
 */
final class ReleasedFacts {
  static final Path FOLDER = Path.of("src/test/resources/released");

  private ReleasedFacts() {}

  static void assertStillHold(String file, Collection<String> present) throws IOException {
    assertStillHold(file, present, UnaryOperator.identity());
  }

  /** Two facts are the same if {@code normalize} makes them equal. */
  static void assertStillHold(
      String file, Collection<String> present, UnaryOperator<String> normalize) throws IOException {
    Path copy = Files.createDirectories(Path.of("target/present")).resolve(file);
    Files.write(copy, new TreeSet<>(present));
    Set<String> holding = present.stream().map(normalize).collect(toSet());
    List<String> released = Files.readAllLines(FOLDER.resolve(file));
    List<String> lost =
        released.stream().filter(fact -> !holding.contains(normalize.apply(fact))).toList();

    assertThat(released).as(file).isNotEmpty();
    assertThat(lost)
        .withFailMessage(
            "These lines of released/%s are gone or changed (%d; compare with %s):%n%s",
            file, lost.size(), copy, lost.stream().limit(40).collect(joining("\n")))
        .isEmpty();
  }
}
