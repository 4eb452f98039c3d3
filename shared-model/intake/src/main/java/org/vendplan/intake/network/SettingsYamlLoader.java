package org.vendplan.intake.network;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.container.Containers;
import org.vendplan.formats.container.RawRow;
import org.vendplan.formats.container.RowReader;
import org.vendplan.formats.container.Sheet;
import org.vendplan.formats.file.EncodedText;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Loads a network's settings as YAML nodes, from a text file or from a worksheet. */
record SettingsYamlLoader(FileProblems problems) {
  private static final int MAX_SHEET_ROWS = 1000;

  /** Each key with its value, as far as the file could be read. */
  Map<String, NodeTuple> load(NetworkFiles.FileOrSheet file) {
    Map<String, NodeTuple> pairs = new LinkedHashMap<>();
    try (Reader yaml =
        file.worksheet() == null ? asYaml(file.content()) : asYaml(file.worksheet().reader())) {
      Node root = new Yaml().compose(yaml);
      if (root instanceof MappingNode mapping) {
        for (NodeTuple pair : mapping.getValue()) {
          String key = text(pair.getKeyNode());
          NodeTuple first = pairs.putIfAbsent(key, pair);
          if (first != null) {
            problems.error(rowOf(pair), key, "is already in row " + rowOf(first));
          }
        }
      } else if (root != null && !root.getTag().equals(Tag.NULL)) {
        problems.error("needs lines of the form 'key: value'");
      }
    } catch (MarkedYAMLException e) {
      problems.error(
          e.getProblemMark().getLine() + 1L, null, "is not valid YAML: " + e.getProblem());
    } catch (UncheckedIOException e) {
      problems.error("cannot be read: " + requireNonNull(e.getCause()).getMessage());
    } catch (IOException | YAMLException | BadValueException e) {
      problems.error("cannot be read: " + e.getMessage());
    }
    return pairs;
  }

  /** Null for a pair that did not come from the file. */
  static @Nullable Long rowOf(@Nullable NodeTuple pair) {
    var start = pair == null ? null : pair.getKeyNode().getStartMark();
    return start == null ? null : Long.valueOf(start.getLine() + 1L);
  }

  static String text(Node node) {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue().strip();
    }
    throw new BadValueException("[...]", "must be a single value");
  }

  private Reader asYaml(FileContent content) throws IOException {
    List<Sheet> sheets = Containers.worksheetsOf(content).orElse(List.of());
    if (!sheets.isEmpty()) {
      return asYaml(sheets.get(0).reader());
    }
    return EncodedText.detect(content, new FileNotation(), problems).reader();
  }

  /** Each row of a sheet has a key, and its value or the items of its list. */
  private static Reader asYaml(RowReader sheet) throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<RawRow> rows = sheet.rows()) {
      rows.filter(row -> !row.cell(0).isEmpty() && !row.cell(1).equalsIgnoreCase("value"))
          .forEach(row -> addLine(row, lines));
    }
    return new StringReader(String.join("\n", lines));
  }

  private static void addLine(RawRow row, List<String> lines) {
    if (row.number() > MAX_SHEET_ROWS || lines.size() > MAX_SHEET_ROWS) {
      throw new BadValueException(row.cell(0), "stands below row " + MAX_SHEET_ROWS);
    }
    // Blank lines keep the numbers of the lines equal to those of the rows.
    while (lines.size() < row.number() - 1) {
      lines.add("");
    }
    var values = row.cells().stream().skip(1).map(NameNormalizer::trim);
    lines.add(row.cell(0) + ": " + values.filter(cell -> !cell.isEmpty()).collect(joining(", ")));
  }
}
