package org.vendplan.intake.sales.profile;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.EncodedText;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.time.DateOrder;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.ValueParsers;
import org.vendplan.intake.sales.vocabulary.ColumnRole;
import org.vendplan.intake.sales.vocabulary.SaleStatus;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Parses a profile's YAML. Every value is taken as text, so that a status 012 stays as written. */
public final class ProfileParser {
  /** A profile travels with an upload, in its address. */
  public static final int MAX_BYTES = 8000;

  private ProfileParser() {}

  /** The text of a user's profile, checked. */
  public static String textOf(String name, FileContent file) throws IOException {
    byte[] bytes = file.firstBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new BadInputException(
          InputProblem.in(name, "has more than the limit of " + MAX_BYTES + " bytes"));
    }
    var text = new StringWriter();
    try (Reader reader =
        EncodedText.detect(file, new FileNotation(), new FileProblems(name, new InputProblems()))
            .reader()) {
      reader.transferTo(text);
      parse(text.toString());
      return text.toString();
    } catch (BadValueException | IOException bad) {
      throw new BadInputException(InputProblem.in(name, String.valueOf(bad.getMessage())));
    }
  }

  static ReportProfile parse(String text) {
    Map<String, Node> keys =
        entries(
            compose(text),
            "name title recognise without_header columns rows product_cell zero_quantity_is_one"
                + " cents date_order");
    if (!keys.containsKey("name") || items(keys.get("recognise")).isEmpty()) {
      throw new BadValueException(
          "the profile", "needs a name, and under recognise at least one header");
    }
    String name = text(keys.get("name"), "");
    Map<ColumnRole, List<String>> columns = new EnumMap<>(ColumnRole.class);
    entries(keys.get("columns"))
        .forEach((role, headers) -> columns.put(ColumnRole.named(role), texts(headers)));
    Map<String, Map<String, SaleStatus>> rows = new LinkedHashMap<>();
    entries(keys.get("rows")).forEach((header, values) -> rows.put(header, statuses(values)));
    return new ReportProfile(
        name,
        text(keys.get("title"), name),
        items(keys.get("recognise")).stream().map(ProfileParser::texts).toList(),
        texts(keys.get("without_header")),
        columns,
        rows,
        productCell(entries(keys.get("product_cell"), "separator items no_product")),
        ValueParsers.yesOrNo(text(keys.get("zero_quantity_is_one"), "no")),
        ValueParsers.yesOrNo(text(keys.get("cents"), "no")),
        keys.containsKey("date_order") ? DateOrder.named(text(keys.get("date_order"), "")) : null);
  }

  private static @Nullable Node compose(String text) {
    try {
      return new Yaml().compose(new StringReader(text));
    } catch (YAMLException e) {
      String where =
          e instanceof MarkedYAMLException marked
              ? " in line " + (marked.getProblemMark().getLine() + 1) + ": " + marked.getProblem()
              : "";
      throw new BadValueException("the profile", "is not valid YAML" + where);
    }
  }

  private static ProductCellFormat productCell(Map<String, Node> keys) {
    return new ProductCellFormat(
        text(keys.get("separator"), ""),
        texts(keys.get("items")).stream().map(ProductCellFormat.ItemForm::of).toList(),
        texts(keys.get("no_product")));
  }

  private static Map<String, SaleStatus> statuses(Node values) {
    Map<String, String> names = new HashMap<>();
    entries(values).forEach((value, meaning) -> names.put(value, text(meaning, "")));
    return SaleStatus.byValue(names);
  }

  private static Map<String, Node> entries(@Nullable Node node, String allowedKeys) {
    Map<String, Node> entries = entries(node);
    List<String> allowed = List.of(allowedKeys.split(" ", -1));
    for (String key : entries.keySet()) {
      if (!allowed.contains(key)) {
        throw new BadValueException(
            key, "is not a key of a profile; here they are " + String.join(", ", allowed));
      }
    }
    return entries;
  }

  private static Map<String, Node> entries(@Nullable Node node) {
    Map<String, Node> entries = new LinkedHashMap<>();
    if (node instanceof MappingNode mapping) {
      mapping
          .getValue()
          .forEach(pair -> entries.put(text(pair.getKeyNode(), ""), pair.getValueNode()));
    } else if (node != null) {
      throw wrongForm(node, "pairs of a key and a value");
    }
    return entries;
  }

  /** A single value stands for a list of one. */
  private static List<Node> items(@Nullable Node node) {
    return node instanceof SequenceNode list ? list.getValue() : Stream.ofNullable(node).toList();
  }

  private static List<String> texts(@Nullable Node node) {
    return items(node).stream()
        .map(item -> text(item, ""))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  private static String text(@Nullable Node node, String fallback) {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue();
    } else if (node != null) {
      throw wrongForm(node, "a single value; put quotes around one that has braces");
    }
    return fallback;
  }

  private static BadValueException wrongForm(Node node, String needed) {
    return new BadValueException(
        "the profile", "needs in line " + (node.getStartMark().getLine() + 1) + " " + needed);
  }
}
