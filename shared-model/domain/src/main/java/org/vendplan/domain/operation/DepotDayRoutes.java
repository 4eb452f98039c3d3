package org.vendplan.domain.operation;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.MachineName;
import org.vendplan.domain.route.DailyDispatch;

/**
 * A depot's routes for one real day.
 *
 * @param issued false for a preview, which later reports may still change
 * @param edition rises each time the day is worked out again
 * @param network the id of the network that the routes were built on
 * @param changes by machine, for those whose layout changes at this visit
 * @param missed the machines whose earlier visit has no report, and is therefore made up today
 * @param failing those of them that keep failing, and are tried only now and then; null for none
 * @param slots of the routed machines that have slots; null for none
 */
@Schema(name = "DepotDay")
public record DepotDayRoutes(
    String depot,
    LocalDate date,
    boolean issued,
    int edition,
    String network,
    DailyDispatch dispatch,
    Map<@MachineName String, List<CompartmentChange>> changes,
    DayAmendment amendment,
    List<@MachineName String> missed,
    @Nullable List<@MachineName String> failing,
    @Nullable Map<@MachineName String, SlotsAtStop> slots) {

  public Optional<SlotsAtStop> slotsAt(String machine) {
    return Optional.ofNullable(slots).map(byMachine -> byMachine.get(machine));
  }

  public List<String> failingOrNone() {
    return failing == null ? List.of() : failing;
  }

  public DepotDayRoutes on(String otherNetwork) {
    return new DepotDayRoutes(
        depot,
        date,
        issued,
        edition,
        otherNetwork,
        dispatch,
        changes,
        amendment,
        missed,
        failing,
        slots);
  }
}
