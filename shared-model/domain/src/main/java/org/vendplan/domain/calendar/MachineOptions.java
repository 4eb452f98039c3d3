package org.vendplan.domain.calendar;

import java.util.List;

/** A machine's possible gaps. Where all days of the week are alike, they are all from day 0. */
public record MachineOptions(String machine, List<GapOption> gaps) {}
