package org.vendplan.domain.network;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * Maps the codes in DEX audits to the network's names. A selection is the number that a customer
 * keys in. Codes are held as {@link #normalize} gives them.
 *
 * @param products each selection's product, where a machine has no mapping of its own
 * @param atMachines for a machine, its own selections' products
 * @param serials the machine that has each serial or asset number
 */
@Schema(name = "Selections")
public record SelectionMapping(
    Map<String, @ProductName String> products,
    Map<@MachineName String, Map<String, @ProductName String>> atMachines,
    Map<String, @MachineName String> serials) {
  private static final int MAX_LISTED = 12;
  private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=.)");

  public Optional<String> productAt(String machine, String selection) {
    String code = normalize(selection);
    return Optional.ofNullable(
        atMachines.getOrDefault(machine, Map.of()).getOrDefault(code, products.get(code)));
  }

  public Optional<String> machineWithSerial(String serial) {
    return Optional.ofNullable(serials.get(normalize(serial)));
  }

  SelectionMapping restrictedTo(Set<String> machines) {
    var kept = new SelectionMapping(products, new TreeMap<>(atMachines), new TreeMap<>(serials));
    kept.atMachines.keySet().retainAll(machines);
    kept.serials.values().retainAll(machines);
    return kept;
  }

  /** Ignores case and leading zeros, which machines add and spreadsheets drop. */
  public static String normalize(String code) {
    return LEADING_ZEROS.matcher(code.strip()).replaceFirst("").toUpperCase(Locale.ROOT);
  }

  /** For a message, such as "selections 1, 2". */
  public static String describe(List<String> selections) {
    int unlisted = selections.size() - MAX_LISTED;
    return (selections.size() == 1 ? "selection " : "selections ")
        + selections.stream().limit(MAX_LISTED).collect(joining(", "))
        + (unlisted > 0 ? " and " + unlisted + " more" : "");
  }
}
