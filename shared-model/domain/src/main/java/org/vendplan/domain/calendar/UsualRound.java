package org.vendplan.domain.calendar;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.vendplan.domain.network.MachineName;

/** A van's usual route on a day of the calendar: the machines of each trip, in order. */
@Schema(name = "Round")
public record UsualRound(String vehicle, List<List<@MachineName String>> trips) {}
