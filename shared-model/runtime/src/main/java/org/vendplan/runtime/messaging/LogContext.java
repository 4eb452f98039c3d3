package org.vendplan.runtime.messaging;

import java.util.List;
import java.util.Optional;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.event.DayEvent;
import org.vendplan.domain.event.Event;
import org.vendplan.domain.event.PlanEvent;

/** Adds the run, depot and day to everything that this thread logs during some work. */
public final class LogContext {
  private LogContext() {}

  public static void with(
      String run, @Nullable String depot, @Nullable Integer day, Runnable work) {
    MDC.put("run", run);
    Optional.ofNullable(depot).ifPresent(name -> MDC.put("depot", name));
    Optional.ofNullable(day).ifPresent(number -> MDC.put("day", number.toString()));
    try {
      work.run();
    } finally {
      List.of("run", "depot", "day").forEach(MDC::remove);
    }
  }

  static void with(Event event, Runnable work) {
    if (event instanceof DayEvent daily) {
      with(daily.trial().run(), daily.trial().depot(), daily.day(), work);
    } else if (event instanceof PlanEvent step) {
      with(step.id().job(), step.id().depot(), null, work);
    } else {
      event.job().ifPresentOrElse(job -> with(job, null, null, work), work);
    }
  }
}
