package org.vendplan.allocation.operation.identity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineSlot;
import org.vendplan.domain.operation.SlotChange;
import org.vendplan.formats.results.FigureFormats;

/** What an update's files say anew of the slots. */
final class SlotDifference {
  private static final int MOST_LISTED = 20;

  private SlotDifference() {}

  /** The machines as they were must have their new names, and so must their products. */
  static Optional<String> inWords(List<Machine> before, List<Machine> after) {
    Map<String, Machine> earlier = new HashMap<>();
    before.forEach(machine -> earlier.putIfAbsent(machine.name(), machine));
    List<String> changes = new ArrayList<>();
    for (Machine machine : after) {
      Machine was = earlier.get(machine.name());
      if (was != null && was.hasSlots() && machine.hasSlots()) {
        addChanges(was, machine, changes);
      }
    }
    if (changes.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "the files change "
            + FigureFormats.count(changes.size(), "slot")
            + ", whatever drivers have put there since: "
            + changes.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
            + (changes.size() > MOST_LISTED ? " and more" : ""));
  }

  private static void addChanges(Machine before, Machine after, List<String> changes) {
    Map<String, MachineSlot> unmatched = new LinkedHashMap<>();
    before.slotsOrNone().forEach(slot -> unmatched.put(slot.code(), slot));
    String machine = "'" + after.name() + "' ";
    for (MachineSlot slot : after.slotsOrNone()) {
      MachineSlot was = unmatched.remove(slot.code());
      if (was == null) {
        changes.add(machine + slot.code() + ": added");
      } else if (!Objects.equals(was.product(), slot.product())) {
        changes.add(machine + new SlotChange(slot.code(), was.product(), slot.product()).inWords());
      }
    }
    unmatched.keySet().forEach(code -> changes.add(machine + code + ": removed"));
  }
}
