package org.vendplan.cli;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that limit a report to some dates. */
final class PeriodOptions {
  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "The first date (default: the operation's start).")
  private @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", description = "The last date (default: today).")
  private @Nullable LocalDate to;

  QueryString query() {
    return new QueryString().add("from", from).add("to", to);
  }

  boolean includes(LocalDate date) {
    return (from == null || !date.isBefore(from)) && (to == null || !date.isAfter(to));
  }
}
