package org.vendplan.allocation.operation.identity;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vendplan.domain.api.NetworkChanges;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Rename;
import org.vendplan.domain.network.RoadDistances;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;

/** Compares an operation's network with the one that is to replace it. */
public final class NetworkDifference {
  private final IdentityRegister register;
  private final Network before;
  private final Network after;
  private final NameChanges machines;
  private final NameChanges products;

  /** {@code removedEarlier} are the machines that earlier updates have removed. */
  public NetworkDifference(
      IdentityRegister register, Network before, Set<String> removedEarlier, Network after) {
    this.register = register;
    this.before = before;
    this.after = after;
    machines =
        new NameChanges(
            Rename.Kind.MACHINE, machineNames(before), removedEarlier, machineNames(after));
    products =
        new NameChanges(
            Rename.Kind.PRODUCT,
            productNames(before),
            register.formerProducts().keySet(),
            productNames(after));
    machines.addStated(statedRenames(), register);
    products.addStated(statedRenames(), register);
    if (after.renames() == null) {
      machines.addDetected(
          RenameDetector.machines(before, machines.removed, after, machines.added));
      products.addDetected(
          RenameDetector.products(before, products.removed, after, products.added));
    }
  }

  /** Before a first network, which has no past but may state old names that reports still use. */
  public static NetworkDifference toFirst(Network network) {
    var nothing =
        new Network(
            network.settings(),
            network.geographic(),
            network.depots(),
            List.of(),
            List.of(),
            List.of(),
            null,
            RoadDistances.NONE,
            List.of(),
            null);
    return new NetworkDifference(IdentityRegister.EMPTY, nothing, Set.of(), network);
  }

  public Network before() {
    return before;
  }

  public Network after() {
    return after;
  }

  /** Refuses another currency, since the books would add up both. */
  public void checkCurrency() {
    String kept = currencyOfTheBooks();
    String stated = after.settings().currency();
    if (!kept.isEmpty()
        && !stated.isEmpty()
        && !kept.equalsIgnoreCase(stated)
        && !isSymbolOf(kept, stated)
        && !isSymbolOf(stated, kept)) {
      throw new BadInputException(
          new InputProblem(
              "settings.yaml",
              null,
              "currency",
              "is "
                  + stated
                  + ", but the books are kept in "
                  + kept
                  + "; another currency needs an operation of its own"));
    }
  }

  public NetworkChanges changes() {
    List<Rename> renames = new ArrayList<>();
    machines.renamed.forEach(
        (old, name) -> renames.add(new Rename(Rename.Kind.MACHINE, old, name)));
    products.renamed.forEach(
        (old, name) -> renames.add(new Rename(Rename.Kind.PRODUCT, old, name)));
    List<String> warnings = new ArrayList<>(machines.warnings);
    warnings.addAll(products.warnings);
    List<Machine> renamedBefore =
        before.machines().stream().filter(Machine::hasSlots).map(renamer()::apply).toList();
    SlotDifference.inWords(renamedBefore, after.machines()).ifPresent(warnings::add);
    return new NetworkChanges(
        named(kind -> kind.added),
        named(kind -> kind.returned),
        named(kind -> kind.removed),
        renames,
        warnings);
  }

  /** For all that is stored of the machines and products, apart from their records. */
  public Renamer renamer() {
    return new Renamer(machines.carriedOver(), products.carriedOver());
  }

  /** For plans and routes, where no two may get the same name. */
  public Renamer renamerOfPlans() {
    return new Renamer(machines.renamedInPlans(), products.renamedInPlans());
  }

  /** For past routes' costs, which an absorbed machine leaves to the one that goes on. */
  public Renamer renamerOfCosts() {
    return new Renamer(machines.renamed, Map.of());
  }

  /** For a past price list. An absorbed product's entry holds unless the other has one there. */
  public Renamer renamerOfPrices(Set<String> listed) {
    Map<String, String> names = new TreeMap<>(products.renamed);
    Set<String> absorbed = products.absorbed();
    names
        .entrySet()
        .removeIf(name -> absorbed.contains(name.getKey()) && listed.contains(name.getValue()));
    return new Renamer(machines.carriedOver(), names);
  }

  /** New names by old ones, also of the machines that are absorbed. */
  public Map<String, String> renamedMachines() {
    return machines.renamed;
  }

  /** The machines that a rename shows to be another one, which takes over their records. */
  public Set<String> absorbedMachines() {
    return machines.absorbed();
  }

  public boolean renamesProducts() {
    return !products.renamed.isEmpty();
  }

  /** The register once this update has become the operation's given version. */
  public IdentityRegister register(int version) {
    Map<String, Product> former = new TreeMap<>(register.formerProducts());
    before.products().forEach(product -> former.put(product.name(), product));
    former.keySet().removeAll(products.renamed.keySet());
    former.keySet().removeAll(productNames(after));
    String stated = after.settings().currency();
    return new IdentityRegister(
        machines.historyAfter(register.machines(), version),
        products.historyAfter(register.products(), version),
        former,
        statedRenames(),
        stated.isEmpty() ? currencyOfTheBooks() : stated);
  }

  private String currencyOfTheBooks() {
    return register.currency().isEmpty() ? before.settings().currency() : register.currency();
  }

  private List<Rename> statedRenames() {
    return requireNonNullElse(after.renames(), List.of());
  }

  private List<NetworkChanges.Named> named(Function<NameChanges, Set<String>> names) {
    return Stream.concat(
            names.apply(machines).stream()
                .map(name -> new NetworkChanges.Named(Rename.Kind.MACHINE, name)),
            names.apply(products).stream()
                .map(name -> new NetworkChanges.Named(Rename.Kind.PRODUCT, name)))
        .toList();
  }

  /** Whether some country writes the currency of this code so, as € for EUR. */
  private static boolean isSymbolOf(String symbol, String code) {
    return Currency.getAvailableCurrencies().stream()
        .filter(currency -> currency.getCurrencyCode().equalsIgnoreCase(code))
        .anyMatch(
            currency ->
                Stream.of(Locale.getAvailableLocales())
                    .anyMatch(locale -> currency.getSymbol(locale).equals(symbol)));
  }

  private static Set<String> machineNames(Network network) {
    return network.machines().stream().map(Machine::name).collect(toSet());
  }

  private static Set<String> productNames(Network network) {
    return network.products().stream().map(Product::name).collect(toSet());
  }
}
