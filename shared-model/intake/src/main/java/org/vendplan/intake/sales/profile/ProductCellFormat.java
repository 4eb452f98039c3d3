package org.vendplan.intake.sales.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberParser;

/**
 * How a report writes several items, or a slot and a price, into its product's cell.
 *
 * @param separator between the items; empty where a cell has only one
 * @param items the forms of an item, of which the first that fits is taken
 * @param noProduct the names that stand for a vend whose product is not known
 */
public record ProductCellFormat(String separator, List<ItemForm> items, List<String> noProduct) {
  public static final ProductCellFormat PLAIN = new ProductCellFormat("", List.of(), List.of());

  private static final int MAX_ITEM_LENGTH = 300;

  /**
   * One item of a cell.
   *
   * @param product empty where it is not known
   * @param price of one unit; NaN where the cell has none
   * @param slot empty where the cell has none
   */
  public record Item(String product, double quantity, double price, String slot) {
    public Item(String product, double quantity, double price) {
      this(product, quantity, price, "");
    }
  }

  /** A form such as "{product}({slot} {price})". Any space in it stands for one or more. */
  public record ItemForm(Pattern pattern, Set<String> fields) {
    private static final Pattern PIECE = Pattern.compile("\\{(\\w*)}|\\s+|[^{\\s]+|\\{");
    private static final int MAX_FIELDS = 5;
    private static final String SLOT = "[\\p{Alnum}-]{0,12}";

    public static ItemForm of(String form) {
      var regex = new StringBuilder();
      List<String> fields = new ArrayList<>();
      for (var piece : PIECE.matcher(form.strip()).results().toList()) {
        String field = piece.group(1);
        if (field == null) {
          regex.append(piece.group().isBlank() ? "\\s+" : Pattern.quote(piece.group()));
        } else if (fields.size() == MAX_FIELDS
            || (fields.contains(field) && !field.equals("slot"))) {
          throw new BadValueException(form, "has too many fields");
        } else {
          // Of two numbers for a slot, the first is taken.
          regex.append(fields.contains(field) ? SLOT : regexOf(field));
          fields.add(field);
        }
      }
      if (!fields.contains("product")) {
        throw new BadValueException(form, "lacks {product}");
      }
      return new ItemForm(Pattern.compile(regex.toString()), Set.copyOf(fields));
    }

    private static String regexOf(String field) {
      return switch (field) {
        case "product" -> "(?<product>.*)";
        case "slot" -> "(?<slot>" + SLOT + ")";
        case "price" -> "(?<price>-?\\p{Sc}?\\d[\\d.,]{0,14})";
        case "quantity" -> "\\s?(?<quantity>\\d{1,4})";
        default -> throw new BadValueException(field, "must be product, slot, price or quantity");
      };
    }

    Optional<Item> read(String text) {
      Matcher parts = pattern.matcher(text);
      if (!parts.matches()) {
        return Optional.empty();
      }
      return Optional.of(
          new Item(
              NameNormalizer.trim(parts.group("product")),
              fields.contains("quantity") ? Integer.parseInt(parts.group("quantity")) : 1,
              fields.contains("price")
                  ? NumberParser.WITH_POINT.valueOrNaN(parts.group("price"))
                  : Double.NaN,
              fields.contains("slot") ? parts.group("slot") : ""));
    }
  }

  public boolean isPlain() {
    return separator.isEmpty() && items.isEmpty() && noProduct.isEmpty();
  }

  /** At least one item. A known product's name is never taken apart. */
  public List<Item> itemsIn(String cell, Predicate<String> isKnownProduct) {
    List<String> pieces =
        separator.isEmpty() ? List.of(cell) : List.of(cell.split(Pattern.quote(separator), -1));
    List<Item> found = new ArrayList<>();
    int from = 0;
    while (from < pieces.size()) {
      int to = Math.min(pieces.size(), from + 3);
      while (to > from + 1 && !isKnownProduct.test(join(pieces, from, to))) {
        to--;
      }
      String text = join(pieces, from, to);
      if (!text.isEmpty()) {
        found.add(isKnownProduct.test(text) ? new Item(text, 1, Double.NaN) : item(text));
      }
      from = to;
    }
    return found.isEmpty() ? List.of(new Item("", 1, Double.NaN)) : found;
  }

  private String join(List<String> pieces, int from, int to) {
    return NameNormalizer.trim(String.join(separator, pieces.subList(from, to)));
  }

  private Item item(String text) {
    Stream<ItemForm> forms = text.length() > MAX_ITEM_LENGTH ? Stream.empty() : items.stream();
    Item item =
        forms
            .flatMap(form -> form.read(text).stream())
            .findFirst()
            .orElse(new Item(text, 1, Double.NaN));
    return noProduct.stream().anyMatch(item.product::equalsIgnoreCase)
        ? new Item("", item.quantity, item.price)
        : item;
  }
}
