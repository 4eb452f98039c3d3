package org.vendplan.domain.operation;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.plan.Dispatch;

/**
 * A depot's routes for one real day.
 *
 * @param issued false for a preview, which later reports may still change
 * @param network the id of the network that the routes were built on
 * @param changes for the machines whose layout changes at this visit
 * @param missed the machines whose earlier visit has no report, and rolls forward
 */
public record DepotDay(
    String depot,
    LocalDate date,
    boolean issued,
    int edition,
    String network,
    Dispatch dispatch,
    Map<String, List<Move>> changes,
    Amendment amendment,
    List<String> missed) {}
