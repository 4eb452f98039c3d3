package org.vendplan.intake.network;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineSlot;
import org.vendplan.domain.network.NaturalOrder;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.intake.dex.DexAudit;
import org.vendplan.intake.dex.DexFileReader;

/**
 * Gives the machines that have no other layout a slot for each of their DEX selections: those of an
 * audit among the network's files, or else those of selections.csv.
 */
final class SlotsFromSelections {
  private final NetworkDraft draft;
  private final SelectionMapping selections;
  private final Map<String, DexAudit> auditByMachine = new HashMap<>();

  SlotsFromSelections(NetworkDraft draft, @Nullable SelectionMapping selections) {
    this.draft = draft;
    this.selections =
        requireNonNullElse(selections, new SelectionMapping(Map.of(), Map.of(), Map.of()));
    draft.files.audits().forEach(this::readAudits);
  }

  /**
   * Without an audit, selections.csv counts only if it covers the whole machine, and never beside
   * demand.csv, whose seeded results it has never changed. With {@code evenIfUnused} it always
   * does.
   */
  void giveSlotsTo(List<Machine> machines, boolean evenIfUnused) {
    List<String> unused = new ArrayList<>();
    for (Machine machine : machines) {
      DexAudit audit = auditByMachine.get(machine.name());
      List<MachineSlot> slots = audit == null ? listedSlots(machine) : auditedSlots(machine, audit);
      boolean counts =
          audit != null || (!draft.files.has("demand") && slots.size() == machine.compartments());
      if (!slots.isEmpty() && (counts || evenIfUnused)) {
        draft.machines.put(machine.name(), machine.withSlots(slots));
        unused.addAll(counts ? List.of() : List.of(machine.name()));
      }
    }
    if (!unused.isEmpty()) {
      draft
          .problemsOf("selections.csv")
          .warn(
              "plans do not use its selections as these machines' slots until you save them as"
                  + " slots.csv, or put an audit of each beside it: "
                  + FigureFormats.firstNames(unused));
    }
  }

  private void readAudits(NetworkFiles.FileOrSheet file) {
    // An audit that cannot be read costs only its machine's slots.
    var ofAudit = new InputProblems();
    List<DexAudit> audits = DexFileReader.read(file.name(), file.content(), ofAudit);
    if (audits.isEmpty()) {
      draft.problemsOf(file.name()).warn("is no readable DEX audit, and is ignored");
    }
    for (DexAudit audit : audits) {
      machineOf(audit, file.name())
          .ifPresentOrElse(
              machine -> auditByMachine.merge(machine, audit, SlotsFromSelections::later),
              () ->
                  draft
                      .problemsOf(file.name())
                      .warn(
                          "is ignored, because no machine has its serial number or the file's"
                              + " name"));
    }
  }

  private Optional<String> machineOf(DexAudit audit, String fileName) {
    return Stream.of(audit.serial(), audit.asset(), fileName.replaceFirst("\\.[^.]*$", ""))
        .flatMap(
            number ->
                selections
                    .machineWithSerial(number)
                    .or(() -> draft.machines.find(number).map(Machine::name))
                    .stream())
        .findFirst();
  }

  private static DexAudit later(DexAudit one, DexAudit other) {
    return requireNonNullElse(one.time(), LocalDateTime.MIN)
            .isAfter(requireNonNullElse(other.time(), LocalDateTime.MIN))
        ? one
        : other;
  }

  private List<MachineSlot> listedSlots(Machine machine) {
    Set<String> codes = new TreeSet<>(NaturalOrder.OF_CODES);
    codes.addAll(selections.products().keySet());
    codes.addAll(selections.atMachines().getOrDefault(machine.name(), Map.of()).keySet());
    return codes.stream().map(code -> slot(machine, code, null)).toList();
  }

  /**
   * A controller lists every selection that it could drive, so one without a product or a vend is
   * none.
   */
  private List<MachineSlot> auditedSlots(Machine machine, DexAudit audit) {
    Map<String, MachineSlot> slots = new TreeMap<>(NaturalOrder.OF_CODES);
    for (DexAudit.Selection selection : audit.selections()) {
      MachineSlot slot = slot(machine, selection.name(), selection.price());
      if (slot.product() != null || requireNonNullElse(selection.vends(), 0L) > 0) {
        slots.putIfAbsent(SelectionMapping.normalize(slot.code()), slot);
      }
    }
    List<String> unnamed =
        slots.values().stream()
            .filter(slot -> slot.product() == null)
            .map(MachineSlot::code)
            .toList();
    if (!unnamed.isEmpty()) {
      draft.machines.warn(
          machine.name(),
          "has no product in selections.csv for "
              + SelectionMapping.describe(unnamed)
              + " of its audit, so plans take that as empty");
    }
    return List.copyOf(slots.values());
  }

  private MachineSlot slot(Machine machine, String code, @Nullable Double price) {
    String product = selections.productAt(machine.name(), code).orElse(null);
    boolean priced = product != null && price != null && price > 0;
    return new MachineSlot(code, product, null, true, null, priced ? price : null, "", null, false);
  }
}
