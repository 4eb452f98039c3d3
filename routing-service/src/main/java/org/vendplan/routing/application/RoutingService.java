package org.vendplan.routing.application;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.vendplan.domain.calendar.VisitCalendar;
import org.vendplan.domain.event.CalendarChosen;
import org.vendplan.domain.event.MachinesDue;
import org.vendplan.domain.event.OptionsOffered;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.RoutesBuilt;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.routing.calendar.CalendarPlanner;
import org.vendplan.routing.day.DayRouter;
import org.vendplan.routing.geography.TravelMatrix;
import org.vendplan.routing.paper.NearestNodeRouter;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;

/** Answers allocation with a depot's visit calendar, and with each day's routes. */
@Singleton
public class RoutingService {
  @Inject NetworkCatalog networks;
  @Inject EndedJobs endedJobs;
  @Inject Outbox outbox;

  /** A matrix lives as long as the catalog keeps its territory. */
  private final LoadingCache<DepotTerritory, TravelMatrix> travelMatrices =
      Caffeine.newBuilder().weakKeys().build(TravelMatrix::new);

  public void routeDay(MachinesDue due, Transaction tx) {
    Trial trial = due.trial();
    DepotTerritory usual = networks.territory(trial.network(), trial.depot(), tx);
    DepotTerritory today = due.fleet() == null ? usual : usual.withFleetLimits(due.fleet());
    DailyDispatch dispatch = route(due, today, travelMatrices.get(usual));
    outbox.publish(new RoutesBuilt(trial, due.day(), dispatch), tx);
  }

  public void planCalendar(OptionsOffered offer, Transaction tx) {
    PlanId plan = offer.id();
    DepotTerritory territory = networks.territory(plan.network(), plan.depot(), tx);
    Runnable checkpoint = endedJobs.checkpoint(plan.job());
    VisitCalendar calendar = CalendarPlanner.plan(territory, offer.machines(), checkpoint);
    outbox.publish(new CalendarChosen(plan, calendar), tx);
  }

  /** A calendar search for this job stops at its next checkpoint. */
  public void stopWorkFor(String job, Transaction tx) {
    endedJobs.add(job, tx);
  }

  private static DailyDispatch route(MachinesDue due, DepotTerritory today, TravelMatrix travel) {
    if (due.trial().policy().usesPaperRules()) {
      return NearestNodeRouter.route(today, travel, due.day(), due.refills());
    }
    var router = new DayRouter(today, travel, due.day(), due.refills());
    boolean isReal = due.realDay().isPresent();
    return isReal ? router.routeThoroughly(due.rounds()) : router.routeQuickly(due.rounds());
  }
}
