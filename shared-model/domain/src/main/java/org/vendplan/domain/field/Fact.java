package org.vendplan.domain.field;

import java.time.LocalDateTime;

/** Something that happened at a machine, at a local time of its depot. */
public sealed interface Fact permits Sale, Tally, Reading, Filling, SoldOut {
  LocalDateTime time();

  String machine();

  String product();
}
