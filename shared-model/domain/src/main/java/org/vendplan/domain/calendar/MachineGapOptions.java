package org.vendplan.domain.calendar;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A machine's possible gaps. Where all days of the week are alike, they are all from day 0. */
@Schema(name = "MachineOptions")
public record MachineGapOptions(String machine, List<VisitGapOption> gaps) {}
