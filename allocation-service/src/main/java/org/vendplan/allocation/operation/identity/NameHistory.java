package org.vendplan.allocation.operation.identity;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Who has had each name, among an operation's machines or among its products. A name that was never
 * part of a rename is left out, and stands for itself.
 *
 * @param holders by name, in the order in which they took it
 */
public record NameHistory(Map<String, List<Holder>> holders) {
  public static final NameHistory EMPTY = new NameHistory(Map.of());

  /** Who took a name with this version of the operation, by the name that it has now. */
  public record Holder(int since, String presentName) {}

  /** A name stands for who had it last by that version, or else for who was the first to get it. */
  public String presentName(String name, int version) {
    List<Holder> all = holders.getOrDefault(name, List.of());
    String present = all.isEmpty() ? name : all.get(0).presentName;
    for (Holder holder : all) {
      present = holder.since <= version ? holder.presentName : present;
    }
    return present;
  }

  /** The present name, and all that it has had before. */
  public Set<String> namesOf(String presentName) {
    Set<String> names = new HashSet<>(Set.of(presentName));
    holders.forEach(
        (name, all) -> {
          if (all.stream().anyMatch(holder -> holder.presentName.equals(presentName))) {
            names.add(name);
          }
        });
    return names;
  }

  /**
   * The renames take effect together, so that two can swap names.
   *
   * @param known the present names before them
   * @param added the names of newcomers, which may have been somebody else's
   */
  NameHistory after(
      Map<String, String> newNames, Set<String> known, Set<String> added, int version) {
    Map<String, List<Holder>> next = new TreeMap<>(holders);
    newNames.keySet().forEach(old -> next.putIfAbsent(old, List.of(new Holder(0, old))));
    newNames.values().stream()
        .filter(known::contains)
        .forEach(name -> next.putIfAbsent(name, List.of(new Holder(0, name))));
    next.replaceAll(
        (name, all) ->
            all.stream()
                .map(
                    holder ->
                        new Holder(
                            holder.since,
                            newNames.getOrDefault(holder.presentName, holder.presentName)))
                .toList());
    Stream.concat(newNames.values().stream(), added.stream().filter(next::containsKey))
        .distinct()
        .toList()
        .forEach(
            name -> {
              List<Holder> all = new ArrayList<>(next.getOrDefault(name, List.of()));
              all.add(new Holder(version, name));
              next.put(name, all);
            });
    return new NameHistory(next);
  }
}
