package org.vendplan.intake.network;

import static org.vendplan.intake.network.SettingsYamlLoader.rowOf;
import static org.vendplan.intake.network.SettingsYamlLoader.text;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberParser;
import org.vendplan.formats.value.NumberRange;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Looks up the keys of settings.yaml, and reports a bad value with its line. Values are taken as
 * text, because YAML's own types would make 16:00 the number 960.
 */
final class SettingsFile {
  private final FileProblems problems;
  private final Map<String, NodeTuple> pairs = new LinkedHashMap<>();
  private final Set<String> knownKeys = new LinkedHashSet<>();

  /** The overrides replace the file's values; one that is a mapping is merged into the file's. */
  SettingsFile(NetworkFiles files, Map<String, ?> overrides, InputProblems allProblems) {
    problems = new FileProblems(files.nameOf("settings").orElse("settings.yaml"), allProblems);
    files.settings().map(new SettingsYamlLoader(problems)::load).ifPresent(pairs::putAll);
    if (new Yaml().represent(new TreeMap<>(overrides)) instanceof MappingNode mapping) {
      mapping.getValue().forEach(this::override);
    }
  }

  <T> Optional<T> value(String key, Function<String, T> parser) {
    return parse(key, node -> parser.apply(text(node)));
  }

  /** The value as it is written, if the parser takes it. */
  Optional<String> checkedText(String key, Consumer<String> parser) {
    return value(
        key,
        text -> {
          parser.accept(text);
          return text;
        });
  }

  Optional<Double> decimal(String key, NumberRange range) {
    return value(key, text -> NumberParser.WITH_POINT.parse(text, range));
  }

  Optional<Integer> integer(String key, NumberRange range) {
    return value(key, text -> range.checkWhole(text, NumberParser.WITH_POINT.parse(text)));
  }

  /** A YAML list, or one text with commas. */
  <T> Optional<T> list(String key, Function<List<String>, T> parser) {
    return parse(key, node -> parser.apply(items(node)));
  }

  <T> Optional<T> mapping(String key, Function<Map<String, String>, T> parser) {
    return parse(key, node -> parser.apply(entries(key, node)));
  }

  void warn(String key, String cause) {
    problems.warn(rowOf(pairs.get(key)), key, cause);
  }

  /** Refuses the keys that were never looked up, so that a misspelt one is not passed over. */
  void refuseUnknownKeys() {
    for (String key : pairs.keySet()) {
      if (!knownKeys.contains(key)) {
        String hint = NameNormalizer.didYouMean(key, knownKeys);
        String all = "; the settings are " + String.join(", ", knownKeys);
        problems.error(
            rowOf(pairs.get(key)), key, "is not a setting" + (hint.isEmpty() ? all : hint));
      }
    }
  }

  private void override(NodeTuple pair) {
    NodeTuple replaced = pairs.put(text(pair.getKeyNode()), pair);
    if (replaced != null
        && replaced.getValueNode() instanceof MappingNode inFile
        && pair.getValueNode() instanceof MappingNode given) {
      var givenKeys = given.getValue().stream().map(entry -> text(entry.getKeyNode())).toList();
      for (NodeTuple entry : inFile.getValue()) {
        if (!(entry.getKeyNode() instanceof ScalarNode key && givenKeys.contains(key.getValue()))) {
          given.getValue().add(entry);
        }
      }
    }
  }

  /** Empty if the key has no value, or after an error. */
  private <T> Optional<T> parse(String key, Function<Node, T> parser) {
    knownKeys.add(key);
    NodeTuple pair = pairs.get(key);
    if (pair == null || pair.getValueNode().getTag().equals(Tag.NULL)) {
      return Optional.empty();
    }
    try {
      return Optional.of(parser.apply(pair.getValueNode()));
    } catch (BadValueException bad) {
      problems.error(rowOf(pair), key, bad.reason());
      return Optional.empty();
    }
  }

  private static List<String> items(Node node) {
    return node instanceof SequenceNode list
        ? list.getValue().stream().map(SettingsYamlLoader::text).toList()
        : List.of(text(node).split("\\s*,\\s*"));
  }

  private static Map<String, String> entries(String key, Node node) {
    if (!(node instanceof MappingNode mapping)) {
      throw new BadValueException(key, "needs pairs such as {time: Date, product: Item}");
    }
    Map<String, String> entries = new LinkedHashMap<>();
    for (NodeTuple pair : mapping.getValue()) {
      entries.put(text(pair.getKeyNode()), text(pair.getValueNode()));
    }
    return entries;
  }
}
