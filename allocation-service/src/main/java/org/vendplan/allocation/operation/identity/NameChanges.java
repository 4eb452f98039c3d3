package org.vendplan.allocation.operation.identity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vendplan.domain.network.Rename;

/** What an update does to the names of one kind: those of machines, or those of products. */
final class NameChanges {
  private static final String FORMER = " (former)";

  /** New names by old ones. An old one need not have been known: then reports may use it. */
  final Map<String, String> renamed = new TreeMap<>();

  final Set<String> added = new TreeSet<>();
  final Set<String> returned = new TreeSet<>();
  final Set<String> removed = new TreeSet<>();
  final List<String> warnings = new ArrayList<>();

  /** The present names before the update, in the network or gone from it. */
  private final Set<String> known = new HashSet<>();

  private final Rename.Kind kind;
  private final Set<String> before;
  private final Set<String> gone;
  private final Set<String> after;

  NameChanges(Rename.Kind kind, Set<String> before, Set<String> gone, Set<String> after) {
    this.kind = kind;
    this.before = before;
    this.gone = gone;
    this.after = after;
    known.addAll(before);
    known.addAll(gone);
  }

  void addStated(List<Rename> stated, IdentityRegister register) {
    for (Rename rename : stated) {
      String old = rename.oldName();
      boolean isHistory =
          !known.contains(old) && register.historyOf(kind).holders().containsKey(old);
      boolean isNewcomer = !known.contains(old) && after.contains(old);
      if (rename.what() == kind
          && after.contains(rename.newName())
          && !isHistory
          && !isNewcomer
          && !isCarriedOut(rename, stated, register)) {
        renamed.put(old, rename.newName());
      }
    }
    sortOut();
  }

  /**
   * A row that the last update had too has been carried out, even if its old name is in use. A new
   * row may lead on from the name that it gave.
   */
  private boolean isCarriedOut(Rename rename, List<Rename> stated, IdentityRegister register) {
    return register.lastStated().stream()
        .filter(last -> last.what() == kind && last.oldName().equals(rename.oldName()))
        .map(Rename::newName)
        .anyMatch(
            given ->
                given.equals(rename.newName())
                    || (!after.contains(given)
                        && stated.contains(new Rename(kind, given, rename.newName()))));
  }

  void addDetected(Map<String, String> detected) {
    detected.forEach(
        (old, name) ->
            warnings.add(
                "the %s '%s' is taken to be renamed to '%s', since nothing else of it differs; renames.csv states a rename, and with that file, even an empty one, none is assumed"
                    .formatted(kind, old, name)));
    renamed.putAll(detected);
    sortOut();
    if (!removed.isEmpty() && !added.isEmpty()) {
      warnings.add(
          "the %s '%s' goes and '%s' comes; if one was only renamed, state that in renames.csv, now or later, so that it keeps its past"
              .formatted(kind, removed.iterator().next(), added.iterator().next()));
    }
  }

  /**
   * Where a rename joins two that each have a past, the one in the network goes on, or else the one
   * that has the name. These are the others, whose records become its own.
   */
  Set<String> absorbed() {
    Map<String, List<String>> byNewName = new TreeMap<>();
    renamed
        .values()
        .forEach(
            name ->
                byNewName.put(
                    name,
                    new ArrayList<>(
                        known.contains(name) && !renamed.containsKey(name)
                            ? List.of(name)
                            : List.of())));
    renamed.forEach(
        (old, name) -> {
          if (known.contains(old)) {
            byNewName.getOrDefault(name, new ArrayList<>()).add(old);
          }
        });
    // The first release kept no trace of one that had left, apart from its books.
    Set<String> absorbed = new TreeSet<>(renamed.keySet());
    absorbed.removeAll(known);
    for (List<String> rivals : byNewName.values()) {
      rivals.stream()
          .sorted(Comparator.comparing(name -> !before.contains(name)))
          .skip(1)
          .forEach(absorbed::add);
    }
    return absorbed;
  }

  /** The renames of those that go on, with all that is stored of them. */
  Map<String, String> carriedOver() {
    Map<String, String> names = new TreeMap<>(renamed);
    names.keySet().retainAll(known);
    names.keySet().removeAll(absorbed());
    return names;
  }

  /**
   * For each absorbed one whose name goes to another, a name that nobody else has. It bears that in
   * the plans and routes which have both.
   */
  private Map<String, String> standInNames() {
    Map<String, String> names = new TreeMap<>();
    Set<String> displaced = absorbed();
    displaced.retainAll(carriedOver().values());
    for (String name : displaced) {
      String standIn = name + FORMER;
      while (known.contains(standIn) || after.contains(standIn)) {
        standIn += FORMER;
      }
      names.put(name, standIn);
    }
    return names;
  }

  Map<String, String> renamedInPlans() {
    Map<String, String> names = carriedOver();
    names.putAll(standInNames());
    return names;
  }

  NameHistory historyAfter(NameHistory history, int version) {
    Map<String, String> newNames = new TreeMap<>(renamed);
    standInNames().forEach((name, standIn) -> newNames.put(standIn, name));
    return history.after(newNames, known, added, version);
  }

  private void sortOut() {
    Set<String> stayed =
        before.stream().map(name -> renamed.getOrDefault(name, name)).collect(Collectors.toSet());
    Set<String> away =
        gone.stream().map(name -> renamed.getOrDefault(name, name)).collect(Collectors.toSet());
    Stream.of(added, returned, removed).forEach(Set::clear);
    stayed.stream().filter(name -> !after.contains(name)).forEach(removed::add);
    after.stream()
        .filter(name -> !stayed.contains(name))
        .forEach(name -> (away.contains(name) ? returned : added).add(name));
  }
}
