package org.vendplan.domain.calendar;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A machine's possible gaps between visits. Where weekdays are alike, all are from day 0. */
@Schema(name = "MachineOptions")
public record MachineGapOptions(String machine, List<VisitGapOption> gaps) {}
