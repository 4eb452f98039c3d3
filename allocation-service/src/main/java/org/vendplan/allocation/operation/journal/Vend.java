package org.vendplan.allocation.operation.journal;

import java.time.Duration;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.fact.Sale;

/**
 * All that the uploads say of one product's sale at one moment, or of its refund. Within an upload
 * the lines add up. Between uploads they are one event, and the largest count holds, since a
 * smaller one was exported before its day ended.
 */
final class Vend {
  private static final Pattern COUNTER = Pattern.compile("\\d{0,4}|.");
  private static final Duration WIDEST_ZONE_SHIFT = Duration.ofHours(14);

  final Sale first;
  final boolean repeatedHour;
  private final NavigableMap<Integer, Claim> claimsByUpload = new TreeMap<>();
  private boolean hasOffset;

  /** The units that other vends turn out to be, or to have taken back. */
  private double unitsElsewhere;

  private double cancelledElsewhere;
  private LineOutcome outcomeByOthers = LineOutcome.BOOKED;

  /** One upload's lines. Units have no sign. */
  private static final class Claim {
    final List<AdmittedLine> lines = new ArrayList<>();
    @Nullable Sale sold;
    double cancelled;
    LineOutcome outcome = LineOutcome.BOOKED;

    double soldUnits() {
      return sold == null ? 0 : Math.abs(sold.units());
    }

    double vended() {
      return soldUnits() + cancelled;
    }

    boolean saysTheSameAs(Claim other) {
      return sold != null
          && other.sold != null
          && sold.units() == other.sold.units()
          && Objects.equals(sold.amount(), other.sold.amount());
    }
  }

  Vend(Sale first, boolean repeatedHour) {
    this.first = first;
    this.repeatedHour = repeatedHour;
  }

  /** A short number may only tell apart the sales of one second, or begin again each day. */
  static boolean isDistinctive(String id) {
    return !COUNTER.matcher(id).matches();
  }

  /** Takes the lines in the order of their uploads. */
  void add(AdmittedLine admitted, Sale sale) {
    Claim claim = claimsByUpload.computeIfAbsent(admitted.upload().number(), number -> new Claim());
    claim.lines.add(admitted);
    hasOffset |= admitted.line().offset() != null;
    if (admitted.line().cancelled() != null) {
      claim.cancelled += sale.units();
    } else {
      claim.sold = claim.sold == null ? sale : claim.sold.plus(sale);
    }
  }

  double vended() {
    return claimsByUpload.values().stream().mapToDouble(Claim::vended).max().orElse(0);
  }

  double cancelled() {
    return claimsByUpload.values().stream()
        .mapToDouble(claim -> claim.cancelled)
        .reduce(cancelledElsewhere, Math::max);
  }

  private int firstUpload() {
    return claimsByUpload.firstKey();
  }

  /** The first upload that has it as refunded, and says so with an id that no other sale has. */
  OptionalInt refundingUpload() {
    return lines()
        .filter(each -> each.line().refundsByItsId())
        .mapToInt(each -> each.upload().number())
        .findFirst();
  }

  Stream<AdmittedLine> lines() {
    return claimsByUpload.values().stream().flatMap(claim -> claim.lines.stream());
  }

  boolean sharesUploadWith(Vend other) {
    return !Collections.disjoint(claimsByUpload.keySet(), other.claimsByUpload.keySet());
  }

  /** The more exact time first: the finer one, then the one with an offset. */
  static Comparator<Vend> mostExactFirst() {
    return Comparator.<Vend, ChronoUnit>comparing(Vend::precision)
        .thenComparing(vend -> !vend.hasOffset)
        .thenComparing(vend -> vend.first.time())
        .thenComparing(vend -> vend.repeatedHour);
  }

  /** Whether this is a more exact vend again, with its time cut, rounded, or in another zone. */
  boolean isCopyOf(Vend exact) {
    Duration gap = Duration.between(first.time(), exact.first.time());
    boolean finer = exact.precision().compareTo(precision()) < 0;
    boolean sameHour = repeatedHour == exact.repeatedHour || !hasOffset;
    boolean withinASecond = finer && sameHour && gap.toMillis() >= -500 && gap.toMillis() < 1000;
    if (sharesUploadWith(exact)) {
      return withinASecond && !first.id().isEmpty();
    }
    boolean cut =
        finer && sameHour && exact.first.time().truncatedTo(precision()).equals(first.time());
    return withinASecond || (isDistinctive(first.id()) && (cut || isShiftedByAZone(exact, gap)));
  }

  private boolean isShiftedByAZone(Vend exact, Duration gap) {
    return !(hasOffset && exact.hasOffset)
        && gap.abs().compareTo(WIDEST_ZONE_SHIFT) <= 0
        && gap.toNanos() % Duration.ofMinutes(30).toNanos() == 0
        && first.hasTimeOfDay()
        && exact.first.hasTimeOfDay();
  }

  /**
   * Whether the other is the same sale, unit for unit, so that its uploads can become this one's.
   */
  boolean canAbsorb(Vend copy) {
    return copy.vended() == vended() && unitsElsewhere == 0 && !sharesUploadWith(copy);
  }

  void absorb(Vend copy) {
    claimsByUpload.putAll(copy.claimsByUpload);
    copy.claimsByUpload.clear();
  }

  boolean isAbsorbed() {
    return claimsByUpload.isEmpty();
  }

  /** Leaves to other vends the units that they have, and passes on to them what was cancelled. */
  void yieldTo(List<Vend> originals) {
    double toCancel = cancelled();
    for (Vend original : originals) {
      double theirs = original.vended() - original.unitsElsewhere;
      boolean news = toCancel > original.cancelled();
      original.cancel(Math.min(toCancel, theirs), claimsByUpload.lastKey());
      toCancel = Math.max(0, toCancel - theirs);
      unitsElsewhere = Math.min(vended(), unitsElsewhere + theirs);
      if (firstUpload() < original.firstUpload() && original.cancelled() == 0) {
        original.outcomeByOthers = new LineOutcome(LineOutcome.Kind.REPEAT, firstUpload());
      } else if (theirs > 0 && unitsElsewhere >= vended() && !news) {
        outcomeByOthers = new LineOutcome(LineOutcome.Kind.REPEAT, original.firstUpload());
      }
    }
  }

  void cancel(double units, int byUpload) {
    if (units > cancelled()) {
      cancelledElsewhere = units;
      outcomeByOthers = new LineOutcome(LineOutcome.Kind.CANCELLED, byUpload);
    }
  }

  /** What is left to book, at the price of the latest upload that sold the most. */
  Optional<Sale> settle(BiConsumer<AdmittedLine, LineOutcome> outcomes) {
    Sale priced = compareClaims();
    double units = vended() - Math.max(unitsElsewhere, cancelled());
    for (Claim claim : claimsByUpload.values()) {
      LineOutcome outcome =
          claim.outcome.equals(LineOutcome.BOOKED) ? outcomeByOthers : claim.outcome;
      for (AdmittedLine each : claim.lines) {
        boolean noSale = each.line().cancelled() != null && outcome.kind().isNews();
        outcomes.accept(each, noSale ? new LineOutcome(LineOutcome.Kind.NO_SALE, 0) : outcome);
      }
    }
    if (priced == null || (units <= 0 && priced.units() != 0)) {
      return Optional.empty();
    }
    double share = priced.units() == 0 ? 1 : units / Math.abs(priced.units());
    Double paid = priced.amount();
    Double amount =
        paid == null || share == 1 ? paid : Double.valueOf(Sale.roundAmount(share * paid));
    return Optional.of(
        new Sale(
            first.time(),
            first.machine(),
            first.product(),
            share * priced.units(),
            amount,
            first.id(),
            cashShare()));
  }

  /** As the latest upload tells that does. */
  private @Nullable Double cashShare() {
    return claimsByUpload.descendingMap().values().stream()
        .flatMap(claim -> Stream.ofNullable(claim.sold))
        .flatMap(sale -> Stream.ofNullable(sale.cashShare()))
        .findFirst()
        .orElse(null);
  }

  /** Gives each claim its outcome against the others, and returns the sale that holds. */
  private @Nullable Sale compareClaims() {
    Claim holding = null;
    int holdingUpload = 0;
    double cancelled = 0;
    for (var entry : claimsByUpload.entrySet()) {
      Claim claim = entry.getValue();
      boolean replaces =
          holding == null
              || (claim.sold != null
                  && claim.soldUnits() >= holding.soldUnits()
                  && !claim.saysTheSameAs(holding));
      if (holding != null && (replaces || claim.cancelled > cancelled)) {
        holding.outcome =
            new LineOutcome(
                replaces ? LineOutcome.Kind.CORRECTED : LineOutcome.Kind.CANCELLED, entry.getKey());
      } else if (holding != null) {
        boolean renamed = !claim.lines.get(0).line().product().equals(first.product());
        claim.outcome =
            new LineOutcome(
                renamed ? LineOutcome.Kind.RENAMED : LineOutcome.Kind.REPEAT, holdingUpload);
      }
      holdingUpload = replaces ? entry.getKey() : holdingUpload;
      holding = replaces ? claim : holding;
      cancelled = Math.max(cancelled, claim.cancelled);
    }
    return holding == null ? null : holding.sold;
  }

  private ChronoUnit precision() {
    LocalTime time = first.time().toLocalTime();
    if (!time.equals(time.truncatedTo(ChronoUnit.MINUTES))) {
      return time.equals(time.withNano(0)) ? ChronoUnit.SECONDS : ChronoUnit.NANOS;
    }
    return first.hasTimeOfDay() ? ChronoUnit.MINUTES : ChronoUnit.DAYS;
  }
}
