package org.vendplan.domain.network;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * Ties audits to a network. Selections and serial numbers are held as their {@link #normalize}.
 *
 * @param products each selection's product, where a machine has none of its own
 * @param atMachines for a machine, its own selections' products
 * @param serials the machine that has each serial or asset number
 */
@Schema(name = "Selections")
public record SelectionMapping(
    Map<String, String> products,
    Map<String, Map<String, String>> atMachines,
    Map<String, String> serials) {
  private static final int MOST_LISTED = 12;
  private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=.)");

  public Optional<String> productAt(String machine, String selection) {
    String key = normalize(selection);
    return Optional.ofNullable(
        atMachines.getOrDefault(machine, Map.of()).getOrDefault(key, products.get(key)));
  }

  SelectionMapping restrictedTo(Set<String> machines) {
    Map<String, Map<String, String>> own = new TreeMap<>(atMachines);
    own.keySet().retainAll(machines);
    Map<String, String> numbers = new TreeMap<>(serials);
    numbers.values().retainAll(machines);
    return new SelectionMapping(products, own, numbers);
  }

  public Optional<String> machineWithSerial(String serial) {
    return Optional.ofNullable(serials.get(normalize(serial)));
  }

  /** Without case or leading zeros, which machines add and spreadsheets drop. */
  public static String normalize(String code) {
    return LEADING_ZEROS.matcher(code.strip()).replaceFirst("").toUpperCase(Locale.ROOT);
  }

  /** For a message, such as "selections 1, 2". */
  public static String describe(List<String> selections) {
    return (selections.size() == 1 ? "selection " : "selections ")
        + selections.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (selections.size() > MOST_LISTED
            ? " and " + (selections.size() - MOST_LISTED) + " more"
            : "");
  }
}
