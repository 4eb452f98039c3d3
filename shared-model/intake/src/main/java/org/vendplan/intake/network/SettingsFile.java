package org.vendplan.intake.network;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.EncodedText;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.table.RawRow;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.table.XlsxWorkbook;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberParser;
import org.vendplan.formats.value.NumberRange;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** The keys of settings.yaml as text with line numbers. YAML's own types would make 16:00 a 960. */
final class SettingsFile {
  private static final int MOST_ROWS = 1000;

  private final String name;
  private final InputProblems problems;
  private final Map<String, NodeTuple> values = new LinkedHashMap<>();
  private final Set<String> asked = new LinkedHashSet<>();

  SettingsFile(NetworkFiles files, InputProblems problems) {
    this.problems = problems;
    name = files.settings().map(NetworkFiles.Entry::name).orElse("settings.yaml");
    files.settings().ifPresent(this::load);
  }

  /** Takes these values in place of the file's. Pairs are added to those that the file has. */
  SettingsFile overriddenBy(Map<String, ?> others) {
    if (new Yaml().represent(new TreeMap<>(others)) instanceof MappingNode pairs) {
      for (NodeTuple pair : pairs.getValue()) {
        NodeTuple own = values.put(text(pair.getKeyNode()), pair);
        if (own != null
            && own.getValueNode() instanceof MappingNode before
            && pair.getValueNode() instanceof MappingNode after) {
          List<String> keys =
              after.getValue().stream().map(entry -> text(entry.getKeyNode())).toList();
          before.getValue().stream()
              .filter(
                  entry ->
                      !(entry.getKeyNode() instanceof ScalarNode key
                          && keys.contains(key.getValue())))
              .forEach(after.getValue()::add);
        }
      }
    }
    return this;
  }

  <T> Optional<T> value(String key, Function<String, T> parser) {
    return node(key, node -> parser.apply(text(node)));
  }

  double decimal(String key, NumberRange range, double fallback) {
    return value(key, text -> range.check(text, NumberParser.WITH_POINT.parse(text)))
        .orElse(fallback);
  }

  int whole(String key, NumberRange range, int fallback) {
    return value(key, text -> range.checkWhole(text, NumberParser.WITH_POINT.parse(text)))
        .orElse(fallback);
  }

  /** A YAML list, or one text with commas. */
  <T> Optional<T> list(String key, Function<List<String>, T> parser) {
    return node(
        key,
        node ->
            parser.apply(
                node instanceof SequenceNode items
                    ? items.getValue().stream().map(SettingsFile::text).toList()
                    : List.of(text(node).split("\\s*,\\s*"))));
  }

  <T> Optional<T> map(String key, Function<Map<String, String>, T> parser) {
    return node(
        key,
        node -> {
          if (!(node instanceof MappingNode pairs)) {
            throw new BadValueException(key, "needs pairs such as {time: Date, product: Item}");
          }
          Map<String, String> texts = new LinkedHashMap<>();
          pairs
              .getValue()
              .forEach(pair -> texts.put(text(pair.getKeyNode()), text(pair.getValueNode())));
          return parser.apply(texts);
        });
  }

  InputProblem problem(String key, String cause) {
    NodeTuple pair = values.get(key);
    return new InputProblem(name, pair == null ? null : line(pair), key, cause);
  }

  /** A misspelt key must not leave its default in force unnoticed. */
  void refuseOtherKeys() {
    values.keySet().stream()
        .filter(key -> !asked.contains(key))
        .forEach(
            key -> {
              String hint = NameNormalizer.hint(key, asked);
              problems.error(
                  problem(
                      key,
                      "is not a setting"
                          + (hint.isEmpty()
                              ? "; the settings are " + String.join(", ", asked)
                              : hint)));
            });
  }

  private <T> Optional<T> node(String key, Function<Node, T> parser) {
    asked.add(key);
    NodeTuple pair = values.get(key);
    if (pair == null || pair.getValueNode().getTag().equals(Tag.NULL)) {
      return Optional.empty();
    }
    try {
      return Optional.of(parser.apply(pair.getValueNode()));
    } catch (BadValueException bad) {
      problems.error(problem(key, bad.reason()));
      return Optional.empty();
    }
  }

  private void load(NetworkFiles.Entry entry) {
    try (Reader reader =
        entry.worksheet() == null ? asYaml(entry.content()) : asYaml(entry.worksheet())) {
      Node root = new Yaml().compose(reader);
      if (root instanceof MappingNode pairs) {
        for (NodeTuple pair : pairs.getValue()) {
          NodeTuple first = values.putIfAbsent(text(pair.getKeyNode()), pair);
          if (first != null) {
            problems.error(
                new InputProblem(
                    name, line(pair), text(pair.getKeyNode()), "is already in row " + line(first)));
          }
        }
      } else if (root != null && !root.getTag().equals(Tag.NULL)) {
        problems.error(InputProblem.in(name, "needs lines of the form 'key: value'"));
      }
    } catch (MarkedYAMLException e) {
      problems.error(
          new InputProblem(
              name,
              e.getProblemMark().getLine() + 1L,
              null,
              "is not valid YAML: " + e.getProblem()));
    } catch (UncheckedIOException e) {
      problems.error(
          InputProblem.in(name, "cannot be read: " + requireNonNull(e.getCause()).getMessage()));
    } catch (IOException | YAMLException | BadValueException e) {
      problems.error(InputProblem.in(name, "cannot be read: " + e.getMessage()));
    }
  }

  private Reader asYaml(FileContent content) throws IOException {
    if (content.isZip()) {
      return asYaml(
          XlsxWorkbook.sheetsOf(content).values().stream()
              .findFirst()
              .orElseThrow(() -> new IOException("the workbook has no sheet")));
    }
    return EncodedText.decode(name, content, problems).reader();
  }

  /** A sheet has a key and its value, or the items of its list, in each row. */
  private static Reader asYaml(TableSource.Dialect sheet) throws IOException {
    List<String> yaml = new ArrayList<>();
    try (Stream<RawRow> lines = sheet.lines()) {
      lines
          .filter(line -> !line.cell(0).isEmpty() && !line.cell(1).equalsIgnoreCase("value"))
          .forEach(
              line -> {
                if (line.number() > MOST_ROWS || yaml.size() > MOST_ROWS) {
                  throw new BadValueException(line.cell(0), "stands below row " + MOST_ROWS);
                }
                yaml.addAll(
                    Collections.nCopies(Math.max(0, (int) line.number() - 1 - yaml.size()), ""));
                yaml.add(
                    line.cell(0)
                        + ": "
                        + IntStream.range(1, line.cells().size())
                            .mapToObj(line::cell)
                            .filter(cell -> !cell.isEmpty())
                            .collect(Collectors.joining(", ")));
              });
    }
    return new StringReader(String.join("\n", yaml));
  }

  /** Null for a value that came from elsewhere than the file. */
  private static @Nullable Long line(NodeTuple pair) {
    Mark start = pair.getKeyNode().getStartMark();
    return start == null ? null : Long.valueOf(start.getLine() + 1L);
  }

  private static String text(Node node) {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue().strip();
    }
    throw new BadValueException("[...]", "must be a single value");
  }
}
