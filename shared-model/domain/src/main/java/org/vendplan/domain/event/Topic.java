package org.vendplan.domain.event;

import java.util.Arrays;
import java.util.Locale;

/** The Kafka topics. Each carries one type of event. */
public enum Topic {
  NETWORKS(NetworkChecked.class),
  PLAN_REQUESTS(PlanRequested.class),
  VISIT_OPTIONS(OptionsOffered.class),
  VISIT_CALENDARS(CalendarChosen.class),
  PLANS(PlanPublished.class),
  DAYS(DayBegan.class),
  DUE_MACHINES(MachinesDue.class),
  ROUTES(RoutesBuilt.class),
  SALES(SalesCounted.class),
  STOCKOUTS(StockoutsSeen.class),
  FIELD_REPORTS(FieldReported.class),
  LEDGERS(LedgerPosted.class),
  SEARCH_REQUESTS(SearchRequested.class),
  ENDED_RUNS(RunEnded.class),
  HELD_JOBS(JobsHeld.class),
  DEAD_LETTERS(DeadLetter.class);

  private final Class<? extends Event> type;

  Topic(Class<? extends Event> type) {
    this.type = type;
  }

  public static Topic of(Class<? extends Event> type) {
    return Arrays.stream(values()).filter(topic -> topic.type == type).findFirst().orElseThrow();
  }

  public static Topic named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  public Class<? extends Event> type() {
    return type;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
