package org.vendplan.intake.field;

import java.util.Optional;
import java.util.Set;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineSlot;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.formats.value.BadValueException;

/** Judges a report's rows by what an operation's slots hold now. */
final class PresentSlots implements ReportedSlots {
  /** An older report may be of other slots and products than today's. */
  private static final int RECENT_DAYS = 7;

  private final FieldFileOptions options;
  private final NetworkNameMatcher names;

  PresentSlots(FieldFileOptions options, NetworkNameMatcher names) {
    this.options = options;
    this.names = names;
  }

  @Override
  public String productInSlot(String writtenMachine, String code) {
    Optional<Machine> machine = names.machineWritten(writtenMachine);
    if (machine.filter(known -> isChanging(known, code)).isPresent()) {
      throw new BadValueException(code, "is to get another product, so its rows must name theirs");
    }
    Optional<String> product = machine.flatMap(known -> options.network().productAt(known, code));
    if (product.isPresent()) {
      return product.get();
    }
    String name = machine.map(Machine::name).orElse(writtenMachine);
    boolean noSuchSlot =
        machine.filter(known -> known.hasSlots() && slotOf(known, code).isEmpty()).isPresent();
    throw new BadValueException(
        code,
        noSuchSlot
            ? "is not a slot of '" + name + "'"
            : "has no known product at '" + name + "', so the row must name one");
  }

  @Override
  public Optional<String> doubtAbout(ReportedRefill count, String code) {
    Machine machine = names.machineWritten(count.machine()).orElse(null);
    if (machine == null
        || !machine.hasSlots()
        || count.time().isBefore(options.now().minusDays(RECENT_DAYS))) {
      return Optional.empty();
    }
    MachineSlot slot = slotOf(machine, code).orElse(null);
    if (slot == null) {
      return Optional.of("'" + code + "' is not a slot of '" + machine.name() + "'");
    }
    String product = names.productWritten(count.product());
    if (count.left() > 0 && !product.equals(slot.product()) && !isChanging(machine, code)) {
      return Optional.of("'" + code + "' is not known to hold '" + product + "'");
    }
    long most = Math.max(count.found(), count.left());
    Integer capacity = slot.capacity();
    return capacity != null && !slot.capacityEstimated() && most > capacity
        ? Optional.of("'" + code + "' holds at most " + capacity + ", not " + most)
        : Optional.empty();
  }

  private boolean isChanging(Machine machine, String code) {
    return options
        .changingSlots()
        .getOrDefault(machine.name(), Set.of())
        .contains(SelectionMapping.normalize(code));
  }

  private static Optional<MachineSlot> slotOf(Machine machine, String code) {
    String normal = SelectionMapping.normalize(code);
    return machine.slotsOrNone().stream()
        .filter(slot -> SelectionMapping.normalize(slot.code()).equals(normal))
        .findFirst();
  }
}
