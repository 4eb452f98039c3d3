package org.vendplan.allocation.operation.journal;

import static java.util.stream.Collectors.groupingBy;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vendplan.demand.fact.Sale;

/** Finds the lines of one machine that are the same sale, so that each is booked once. */
final class SalesMatcher {
  /** A refund takes back a sale of up to so many days before. */
  static final int REFUND_DAYS = 60;

  /** Lines of one export and transaction that are this close are the items of one basket. */
  private static final Duration LONGEST_BASKET = Duration.ofMinutes(1);

  private final Map<Moment, Vend> vends = new LinkedHashMap<>();
  private final BiConsumer<AdmittedLine, LineOutcome> outcomes;

  private record Moment(
      LocalDateTime time, boolean repeatedHour, String product, String id, boolean negative) {
    static Moment of(Sale sale, boolean repeatedHour) {
      return new Moment(sale.time(), repeatedHour, sale.product(), sale.id(), sale.units() < 0);
    }
  }

  SalesMatcher(BiConsumer<AdmittedLine, LineOutcome> outcomes) {
    this.outcomes = outcomes;
  }

  /** Takes the lines in the order of their uploads. */
  void add(AdmittedLine admitted, Sale sale) {
    Moment moment = Moment.of(sale, admitted.repeatedHour());
    if (admitted.upload().removes()) {
      var removed = new LineOutcome(LineOutcome.Kind.REMOVED, admitted.upload().number());
      Stream.ofNullable(vends.remove(moment))
          .flatMap(Vend::lines)
          .forEach(line -> outcomes.accept(line, removed));
      outcomes.accept(admitted, new LineOutcome(LineOutcome.Kind.REMOVES, 0));
    } else {
      vends
          .computeIfAbsent(moment, first -> new Vend(sale, admitted.repeatedHour()))
          .add(admitted, sale);
    }
  }

  List<Sale> sales() {
    groups(vend -> vend.first.product()).forEach(SalesMatcher::matchCopies);
    vends.values().removeIf(Vend::isAbsorbed);
    groups(vend -> vend.first.time()).forEach(SalesMatcher::matchRenamedProducts);
    vends.values().removeIf(Vend::isAbsorbed);
    vends.values().stream()
        .filter(vend -> Vend.isDistinctive(vend.first.id()))
        .collect(groupingBy(vend -> List.of(vend.first.id(), vend.first.product())))
        .values()
        .forEach(SalesMatcher::matchRefunds);
    return vends.values().stream().flatMap(vend -> vend.settle(outcomes).stream()).toList();
  }

  /** Those of several vends that have the same id and sign, and the same key. */
  private Stream<List<Vend>> groups(Function<Vend, Object> key) {
    return vends.values().stream()
        .collect(
            groupingBy(vend -> List.of(key.apply(vend), vend.first.id(), vend.first.units() < 0)))
        .values()
        .stream()
        .filter(group -> group.size() > 1);
  }

  private static void matchCopies(List<Vend> group) {
    NavigableMap<LocalDateTime, List<Vend>> moreExact = new TreeMap<>();
    for (Vend vend : group.stream().sorted(Vend.mostExactFirst()).toList()) {
      LocalDateTime time = vend.first.time();
      Duration reach =
          Vend.isDistinctive(vend.first.id()) ? Duration.ofDays(1) : Duration.ofSeconds(1);
      List<Vend> originals =
          moreExact.subMap(time.minus(reach), time.plus(reach)).values().stream()
              .flatMap(List::stream)
              .filter(vend::isCopyOf)
              .toList();
      if (originals.size() == 1 && originals.get(0).canAbsorb(vend)) {
        originals.get(0).absorb(vend);
      } else {
        vend.yieldTo(originals);
        moreExact.computeIfAbsent(time, first -> new ArrayList<>()).add(vend);
      }
    }
  }

  /**
   * A transaction that comes again with another product, after the network has changed, shows a
   * rename that nobody stated. In one upload, or under one network, it is a basket.
   */
  private static void matchRenamedProducts(List<Vend> group) {
    List<Vend> unmatched = new ArrayList<>();
    for (Vend vend : group.get(0).first.id().isEmpty() ? List.<Vend>of() : group) {
      Optional<Vend> original =
          unmatched.stream().filter(earlier -> isRenamedCopy(vend, earlier)).findFirst();
      original.ifPresentOrElse(
          found -> {
            unmatched.remove(found);
            found.absorb(vend);
          },
          () -> unmatched.add(vend));
    }
  }

  private static boolean isRenamedCopy(Vend later, Vend earlier) {
    AdmittedLine one = earlier.lines().findFirst().orElseThrow();
    AdmittedLine other = later.lines().findFirst().orElseThrow();
    boolean networkChanged =
        one.upload().version() != other.upload().version()
            || (one.line().setAside() == null) != (other.line().setAside() == null);
    return networkChanged
        && earlier.canAbsorb(later)
        && later.repeatedHour == earlier.repeatedHour
        && Objects.equals(later.first.amount(), earlier.first.amount());
  }

  /**
   * A row that says "refunded" may bear the time of the refund, and not of the sale. Where the same
   * refund also has a negative row, the money comes off only once.
   */
  private static void matchRefunds(List<Vend> transaction) {
    for (Vend refunded : transaction.size() > 1 ? transaction : List.<Vend>of()) {
      int upload = refunded.refundingUpload().orElse(0);
      for (Vend other : upload == 0 ? List.<Vend>of() : transaction) {
        Duration since = Duration.between(other.first.time(), refunded.first.time());
        Duration basket = other.sharesUploadWith(refunded) ? LONGEST_BASKET : Duration.ZERO;
        if (since.abs().compareTo(Duration.ofDays(REFUND_DAYS)) <= 0
            && (other.first.units() < 0
                || (since.compareTo(basket) > 0 && other.refundingUpload().isEmpty()))) {
          other.cancel(Math.min(other.vended(), refunded.cancelled()), upload);
        }
      }
    }
  }
}
