package org.vendplan.intake.network;

import static java.util.Comparator.comparing;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineSlot;
import org.vendplan.domain.network.NaturalOrder;
import org.vendplan.domain.network.Product;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.intake.sales.LoggedSlots;
import org.vendplan.intake.sales.SalesLogReader;
import org.vendplan.intake.sales.SalesSummary;

/** Gives the machines that have no stated layout the slots that the sales log shows. */
final class SlotsFromSalesLog {
  private final NetworkDraft draft;
  private final SalesSummary sales;
  private final List<String> withUnseenSlots = new ArrayList<>();
  private final List<String> withSurplusSlots = new ArrayList<>();

  SlotsFromSalesLog(NetworkDraft draft, SalesSummary sales) {
    this.draft = draft;
    this.sales = sales;
  }

  void giveSlotsTo(List<Machine> machines) {
    int given = 0;
    for (Machine machine : machines) {
      List<LoggedSlots.LoggedSlot> logged =
          sales.slots().of(sales.namesMachines() ? machine.name() : SalesLogReader.ONLY_MACHINE);
      if (!logged.isEmpty()) {
        draft.machines.put(machine.name(), machine.withSlots(slotsOf(machine, logged)));
        given++;
      }
    }
    FileProblems log = draft.problemsOf(draft.files.nameOf("sales").orElse("sales.csv"));
    if (given > 0) {
      log.note(
          "the slots of "
              + FigureFormats.count(given, "machine")
              + " are read from it: each holds what it sold last, takes the categories that it has"
              + " held, and has an estimated capacity; to correct that, save what 'vendplan slots'"
              + " prints as slots.csv, and edit it");
    }
    if (!withUnseenSlots.isEmpty()) {
      log.warn(
          "shows fewer slots than these machines have compartments, and only those are planned;"
              + " list all in slots.csv: "
              + FigureFormats.firstNames(withUnseenSlots));
    }
    if (!withSurplusSlots.isEmpty()) {
      log.warn(
          "shows more slots than these machines have compartments, so those that have not sold for "
              + sales.historyDays()
              + " days are left out, as far as needed: "
              + FigureFormats.firstNames(withSurplusSlots));
    }
  }

  private List<MachineSlot> slotsOf(Machine machine, List<LoggedSlots.LoggedSlot> logged) {
    if (logged.size() != machine.compartments()) {
      (logged.size() < machine.compartments() ? withUnseenSlots : withSurplusSlots)
          .add(machine.name());
    }
    Comparator<LoggedSlots.LoggedSlot> byLastSale = comparing(slot -> slot.lastSale().time());
    List<LoggedSlots.LoggedSlot> latestFirst =
        logged.stream()
            .sorted(byLastSale.reversed().thenComparing(LoggedSlots.LoggedSlot::code))
            .toList();
    // A machine that has been shut for a while is judged by its own last days.
    LocalDateTime inUseSince = latestFirst.get(0).lastSale().time().minusDays(sales.historyDays());
    List<MachineSlot> slots = new ArrayList<>();
    for (LoggedSlots.LoggedSlot slot : latestFirst) {
      boolean inUse = slot.lastSale().time().isAfter(inUseSince);
      if (inUse || slots.size() < machine.compartments()) {
        slots.add(slotOf(slot, inUse));
      }
    }
    slots.sort(comparing(MachineSlot::code, NaturalOrder.OF_CODES));
    return slots;
  }

  /** One that has not sold for long, or whose product is no longer listed, is taken to be empty. */
  private MachineSlot slotOf(LoggedSlots.LoggedSlot slot, boolean inUse) {
    String product = slot.lastSale().product();
    boolean holds = inUse && draft.products.names().contains(product);
    List<String> categories =
        slot.everSold().stream()
            .flatMap(name -> draft.products.find(name).stream())
            .map(Product::category)
            .distinct()
            .sorted()
            .toList();
    boolean tellsNothing = categories.stream().allMatch(String::isEmpty);
    return new MachineSlot(
        slot.code(),
        holds ? product : null,
        null,
        true,
        null,
        holds ? slot.lastPrice() : null,
        "",
        tellsNothing ? null : categories,
        false);
  }
}
