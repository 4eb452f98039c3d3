package org.vendplan.intake.field;

import java.time.LocalDateTime;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Network;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.intake.sales.SalesLogOptions;

/**
 * How to read a field file.
 *
 * @param sales the columns of a sales log, and the date order of every table
 * @param network whose slots hold what they do now
 * @param machine from --machine, for an audit or a table that names none
 * @param readAt from --at, in place of an audit's own clock
 * @param now the depot's local time, against which an audit's clock is checked
 * @param changingSlots by machine, the slots that its next visit gives another product
 */
public record FieldFileOptions(
    SalesLogOptions sales,
    FileNotation notation,
    Network network,
    @Nullable String machine,
    @Nullable LocalDateTime readAt,
    LocalDateTime now,
    Map<String, Set<String>> changingSlots) {}
