package org.vendplan.intake.sales;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.formats.table.HeaderRow;
import org.vendplan.formats.time.DateOrder;
import org.vendplan.formats.value.ValueParsers;
import org.vendplan.intake.sales.profile.ReportProfile;
import org.vendplan.intake.sales.profile.ReportProfiles;
import org.vendplan.intake.sales.vocabulary.ColumnRole;
import org.vendplan.intake.sales.vocabulary.SaleStatus;

/**
 * How to read a sales log.
 *
 * @param choices the user's, which are checked when these options are made
 * @param zone to which times with an offset are converted; null leaves them as written
 * @param asOf rows of this date and later are passed over; null keeps all
 */
public record SalesLogOptions(
    SalesLogChoices choices,
    int historyDays,
    @Nullable ZoneId zone,
    KnownToTheNetwork known,
    @Nullable LocalDate asOf) {
  public static final int DEFAULT_HISTORY_DAYS = 90;
  public static final SalesLogOptions DEFAULT =
      of(SalesLogChoices.NONE, DEFAULT_HISTORY_DAYS, null);

  /** Throws {@link BadValueException} for a choice that cannot be used. */
  public static SalesLogOptions of(
      SalesLogChoices choices, int historyDays, @Nullable ZoneId zone) {
    var options = new SalesLogOptions(choices, historyDays, zone, KnownToTheNetwork.NOTHING, null);
    Stream.<Runnable>of(
            options::headers,
            options::statuses,
            options::dateOrder,
            options::repeats,
            options::profile,
            options::period,
            options::inCents)
        .forEach(Runnable::run);
    return options;
  }

  public SalesLogOptions with(KnownToTheNetwork network) {
    return new SalesLogOptions(choices, historyDays, zone, network, asOf);
  }

  /** The columns that the user named. An empty name says that no column has the role. */
  public Map<ColumnRole, String> headers() {
    return ColumnRole.byName(choices.columns());
  }

  /** The header that the user gave a role, else the role's own name. */
  public String header(ColumnRole role) {
    return headers().getOrDefault(role, role.toString());
  }

  public @Nullable DateOrder dateOrder() {
    return stated("date_order").map(DateOrder::named).orElse(null);
  }

  public boolean includes(LocalDateTime time) {
    return asOf == null || time.toLocalDate().isBefore(asOf);
  }

  Optional<DateOrder> usualDateOrder() {
    return stated("usual_date_order").map(DateOrder::named);
  }

  Map<String, SaleStatus> statuses() {
    return SaleStatus.byValue(choices.statuses());
  }

  RepeatedRowRule repeats() {
    return stated("repeats").map(RepeatedRowRule::named).orElse(RepeatedRowRule.BY_EVIDENCE);
  }

  Optional<ReportProfile> profile() {
    return stated("profile").map(ReportProfiles::of);
  }

  Optional<StatedPeriod> period() {
    return stated("period").map(StatedPeriod::parse);
  }

  Optional<Boolean> inCents() {
    return stated("cents").map(ValueParsers::yesOrNo);
  }

  /** The headers that the user named, with each of a sum such as Cash+Card apart. */
  List<String> namedHeaders(HeaderRow header) {
    return choices.columns().values().stream()
        .filter(name -> !name.isEmpty())
        .flatMap(name -> ColumnCandidate.partsOf(name, header).stream())
        .toList();
  }

  Set<String> knownNames(ColumnRole role) {
    return known.namesOf(role);
  }

  private Optional<String> stated(String key) {
    return Optional.ofNullable(choices.notation().get(key));
  }
}
