package org.vendplan.intake.network;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Product;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.BadValueException;

/**
 * Reads assortment.csv: the products that a machine, a site or every machine must or must not
 * carry.
 */
final class AssortmentReader {
  private static final ExpectedColumns COLUMNS =
      ExpectedColumns.required("product", "rule").optional("machine", "site");

  private final NetworkDraft draft;
  private final Map<String, List<Machine>> machinesBySite;

  /** By machine, then product. */
  private final Map<String, Map<String, Rule>> rules = new HashMap<>();

  private final Map<List<String>, Long> rowsByKey = new HashMap<>();

  /** The rule of a row that names a machine replaces its site's, and that replaces one for all. */
  private enum Scope {
    ALL,
    SITE,
    MACHINE
  }

  private record Rule(boolean requires, Scope scope) {}

  AssortmentReader(NetworkDraft draft) {
    this.draft = draft;
    machinesBySite =
        draft.machines.all().stream()
            .filter(machine -> machine.site() != null)
            .collect(
                groupingBy(
                    machine -> requireNonNull(machine.site()), HashMap::new, Collectors.toList()));
    // A machine without a site is a site of its own.
    draft.machines.all().stream()
        .filter(machine -> machine.site() == null)
        .forEach(machine -> machinesBySite.putIfAbsent(machine.name(), List.of(machine)));
  }

  /** The machines must have their slots, pins and demand. */
  void read() {
    if (draft.files.has("assortment")) {
      draft.forEachRow("assortment", COLUMNS, this::readRow);
      draft.machines.all().stream()
          .filter(machine -> rules.containsKey(machine.name()))
          .forEach(this::giveRules);
    }
  }

  private void readRow(TableRow row) {
    String product = draft.products.reference(row, "product");
    boolean requires = row.parse("rule", AssortmentReader::requires, false);
    Scope scope = row.has("machine") ? Scope.MACHINE : row.has("site") ? Scope.SITE : Scope.ALL;
    String where =
        switch (scope) {
          case MACHINE -> draft.machines.reference(row, "machine");
          case SITE -> row.reference("site", machinesBySite.keySet(), "machines.csv");
          case ALL -> "";
        };
    String what = "'" + product + "'" + (where.isEmpty() ? "" : " at '" + where + "'");
    if (!row.isValid()
        || !row.checkUnique(List.of(scope.name(), where, product), rowsByKey, "product", what)) {
      return;
    }
    List<Machine> machines =
        switch (scope) {
          case MACHINE -> draft.machines.find(where).stream().toList();
          case SITE -> machinesBySite.getOrDefault(where, List.of());
          case ALL -> draft.machines.all();
        };
    List<Machine> concerned =
        machines.stream().filter(machine -> !requires || hasSlotFor(machine, product)).toList();
    if (concerned.isEmpty()) {
      row.error("product", what + " is required, but fits no slot that is not locked");
    }
    for (Machine machine : concerned) {
      rules
          .computeIfAbsent(machine.name(), first -> new TreeMap<>())
          .merge(product, new Rule(requires, scope), BinaryOperator.maxBy(comparing(Rule::scope)));
    }
  }

  private boolean hasSlotFor(Machine machine, String name) {
    Product product = draft.products.find(name).orElse(null);
    return !machine.hasSlots()
        || product == null
        || machine.slotsOrNone().stream()
            .anyMatch(slot -> slot.locked() ? name.equals(slot.product()) : slot.takes(product));
  }

  private void giveRules(Machine machine) {
    List<String> required = new ArrayList<>();
    List<String> banned = new ArrayList<>();
    requireNonNull(rules.get(machine.name()))
        .forEach((product, rule) -> (rule.requires ? required : banned).add(product));
    Machine ruled = machine.withTerms(machine.termsOrNone().withAssortment(required, banned));
    draft.machines.put(machine.name(), ruled);
    if (required.size() > machine.compartments()) {
      draft.machines.refuseName(
          machine.name(),
          "has fewer compartments than the "
              + required.size()
              + " products that assortment.csv requires");
    } else if (required.isEmpty()
        && machine.totalDemand() > 0
        && banned.containsAll(machine.demand().keySet())) {
      draft.machines.refuseName(
          machine.name(), "has no demand for a product that assortment.csv does not ban");
    }
    ruled
        .pinsOrNone()
        .conflictWithRulesOf(ruled)
        .ifPresent(
            conflict ->
                draft.machines.refuseName(
                    machine.name(), "cannot keep to assortment.csv: " + conflict));
  }

  private static boolean requires(String rule) {
    return switch (rule.toLowerCase(Locale.ROOT)) {
      case "require", "required" -> true;
      case "ban", "banned" -> false;
      default -> throw new BadValueException(rule, "must be require or ban");
    };
  }
}
