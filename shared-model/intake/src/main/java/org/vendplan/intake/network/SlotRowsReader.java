package org.vendplan.intake.network;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineSlot;
import org.vendplan.domain.network.NaturalOrder;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.formats.value.ValueParsers;

/**
 * Reads the rows that state single slots, in slots.csv or in a planogram, and gives the machines
 * those slots.
 */
final class SlotRowsReader {
  static final List<String> OPTIONAL_COLUMNS =
      List.of(
          "product",
          "capacity",
          "par",
          "price",
          "kind",
          "locked",
          "categories",
          "capacity_estimated");

  private static final int MOST_SLOTS = 500;

  private final NetworkDraft draft;
  private final Map<String, List<MachineSlot>> slotsByMachine = new LinkedHashMap<>();
  private final Map<List<String>, Long> rowsByKey = new HashMap<>();

  SlotRowsReader(NetworkDraft draft) {
    this.draft = draft;
  }

  void readSlotsFile() {
    if (draft.files.has("slots")) {
      draft.forEachRow(
          "slots",
          ExpectedColumns.required("machine", "slot").optional(OPTIONAL_COLUMNS),
          row -> readRow(row, 1));
    }
  }

  Set<String> machines() {
    return slotsByMachine.keySet();
  }

  /**
   * A slot that is several compartments wide holds that many times as much, unless its capacity is
   * stated.
   */
  void readRow(TableRow row, int width) {
    String machine = draft.machines.reference(row, "machine");
    String code = row.name("slot");
    String product =
        row.has("product") && width > 0 ? draft.products.reference(row, "product") : null;
    Integer capacity = row.integerOrNull("capacity", NumberRange.UNITS);
    Integer par = row.integerOrNull("par", new NumberRange(0, NumberRange.UNITS.max()));
    Double price =
        row.has("price") ? Double.valueOf(row.decimal("price", NumberRange.MONEY)) : null;
    boolean estimated =
        row.optional("capacity_estimated", ValueParsers::yesOrNo, false) || capacity == null;
    boolean locked = row.optional("locked", ValueParsers::yesOrNo, false);
    if (row.isValid() && capacity != null && par != null && par > capacity) {
      row.error("par", par + " is more than the slot's capacity of " + capacity);
    }
    String what = "slot '" + code + "' of '" + machine + "'";
    if (!row.isValid()
        || !row.checkUnique(
            List.of(machine, SelectionMapping.normalize(code)), rowsByKey, "slot", what)) {
      return;
    }
    List<MachineSlot> slots = slotsByMachine.computeIfAbsent(machine, first -> new ArrayList<>());
    if (slots.size() == MOST_SLOTS) {
      row.error("slot", "'" + machine + "' has more than the limit of " + MOST_SLOTS + " slots");
    }
    slots.add(
        new MachineSlot(
            code,
            product,
            capacity == null ? unusualCapacity(machine, product, width, par) : capacity,
            estimated,
            par,
            price,
            NameNormalizer.nameIn(row.cell("kind")),
            categoriesIn(row),
            locked));
  }

  /** Call it once all rows are read. */
  void giveMachinesTheirSlots() {
    splitKindsThatAreWords();
    for (Machine machine : draft.machines.all()) {
      List<MachineSlot> slots = slotsByMachine.getOrDefault(machine.name(), new ArrayList<>());
      slots.sort(comparing(MachineSlot::code, NaturalOrder.OF_CODES));
      if (!slots.isEmpty()) {
        draft.machines.put(machine.name(), withUsualCapacity(machine, slots).withSlots(slots));
        warnOfOddSlots(machine, slots);
      } else if (machine.compartments() == 0 || machine.compartmentCapacity() == 0) {
        draft.machines.refuseName(
            machine.name(),
            "has no rows in slots.csv, so it needs compartments and compartment_capacity");
      }
    }
  }

  /** Null where the usual depth of a compartment will do as the estimate. */
  private @Nullable Integer unusualCapacity(
      String machineName, @Nullable String product, int width, @Nullable Integer par) {
    int depth =
        draft
            .machines
            .find(machineName)
            .map(
                machine ->
                    draft
                        .products
                        .find(requireNonNullElse(product, ""))
                        .map(held -> held.depthIn(machine))
                        .orElse(machine.compartmentCapacity()))
            .orElse(0);
    int estimate = Math.max(Math.max(1, width) * depth, requireNonNullElse(par, 0));
    return estimate == depth ? null : estimate;
  }

  /**
   * Where machines.csv leaves it open, a slot without a capacity holds the median of the others.
   */
  private Machine withUsualCapacity(Machine machine, List<MachineSlot> slots) {
    if (machine.compartmentCapacity() > 0) {
      return machine;
    }
    List<Integer> known =
        slots.stream().flatMap(slot -> Stream.ofNullable(slot.capacity())).sorted().toList();
    if (known.isEmpty()) {
      draft.problems.showWarningsWithRefusal();
      draft.machines.refuseName(
          machine.name(), "needs a compartment_capacity, or a capacity for one of its slots");
    }
    return machine.withCompartmentCapacity(known.isEmpty() ? 1 : known.get((known.size() - 1) / 2));
  }

  private void warnOfOddSlots(Machine machine, List<MachineSlot> slots) {
    if (machine.compartments() > 0 && machine.compartments() != slots.size()) {
      draft.machines.warn(
          machine.name(),
          "has "
              + FigureFormats.count(machine.compartments(), "compartment")
              + " here, but rows for "
              + FigureFormats.count(slots.size(), "slot")
              + "; those slots are planned");
    }
    for (MachineSlot slot : slots) {
      draft
          .products
          .find(requireNonNullElse(slot.product(), ""))
          .filter(held -> !slot.takes(held) && !slot.locked())
          .ifPresent(
              held ->
                  draft.machines.warn(
                      machine.name(),
                      "has '"
                          + held.name()
                          + "' in slot '"
                          + slot.code()
                          + "', where it does not fit, so plans take it out"));
    }
  }

  /** "can bottle" under fits is two kinds, unless a slot is of the kind "can bottle". */
  private void splitKindsThatAreWords() {
    Set<String> kinds = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    slotsByMachine.values().forEach(slots -> slots.forEach(slot -> kinds.add(slot.kind())));
    kinds.remove("");
    for (Product product : draft.products.all()) {
      List<String> stated = product.fits();
      if (stated != null && !kinds.isEmpty()) {
        List<String> fits =
            stated.stream()
                .flatMap(
                    kind ->
                        kinds.contains(kind) ? Stream.of(kind) : Stream.of(kind.split(" +", -1)))
                .toList();
        draft.products.put(product.name(), product.withFits(fits));
        if (fits.stream().noneMatch(kinds::contains)) {
          draft.products.warn(
              product.name(),
              "fits none of the slots' kinds, which are "
                  + FigureFormats.firstNames(List.copyOf(kinds)));
        }
      }
    }
  }

  private static @Nullable List<String> categoriesIn(TableRow row) {
    return row.has("categories")
        ? Stream.of(row.cell("categories").split("\\|", -1)).map(NameNormalizer::nameIn).toList()
        : null;
  }
}
