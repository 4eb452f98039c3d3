package org.vendplan.allocation.dispatch;

import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.vendplan.domain.network.Place;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Timeline;
import org.vendplan.domain.operation.DepotDay;
import org.vendplan.domain.operation.Move;
import org.vendplan.domain.plan.Pick;
import org.vendplan.domain.plan.RouteTimes;

/** A depot's day with its places and times. */
public record DispatchedDay(DepotDay day, Territory territory, List<RouteTimes> routes) {
  public static DispatchedDay of(DepotDay day, Territory territory) {
    return new DispatchedDay(
        day,
        territory,
        day.dispatch().routes().stream().map(route -> RouteTimes.of(route, territory)).toList());
  }

  /** The local time of a minute of the day, to the minute. */
  public LocalDateTime time(double minute) {
    Timeline timeline = territory.timeline();
    return timeline.localTime(Timeline.startOf(timeline.dayOf(day.date())) + Math.rint(minute));
  }

  public Place place(RouteTimes.Timed visit) {
    return territory.market(visit.machine()).machine().place();
  }

  public List<Move> moves(RouteTimes.Timed visit) {
    return day.changes().getOrDefault(visit.machine(), List.of());
  }

  /** What the driver counts: the picks, and the products that a new layout drops. */
  public List<Pick> lines(RouteTimes.Timed visit) {
    return Stream.concat(
            visit.stop().refill().picks().stream(),
            moves(visit).stream()
                .filter(move -> move.to() == 0)
                .map(move -> new Pick(move.product(), 0, 0, 0)))
        .toList();
  }
}
