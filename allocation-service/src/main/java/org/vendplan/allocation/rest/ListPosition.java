package org.vendplan.allocation.rest;

import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.value.NumberParser;
import org.vendplan.formats.value.NumberRange;

/** Which part of a numbered list is asked for. The list has the highest number first. */
public class ListPosition {
  private static final NumberRange LIMIT = new NumberRange(1, 1000);
  private static final NumberRange NUMBER = new NumberRange(1, Integer.MAX_VALUE);

  @QueryParam("before")
  @Nullable String before;

  @QueryParam("limit")
  @Nullable String limit;

  int before() {
    return before == null
        ? Integer.MAX_VALUE
        : NUMBER.checkWhole(before, NumberParser.WITH_POINT.parse(before));
  }

  int limit() {
    return limit == null ? 100 : LIMIT.checkWhole(limit, NumberParser.WITH_POINT.parse(limit));
  }
}
