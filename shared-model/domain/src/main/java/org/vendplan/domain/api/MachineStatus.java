package org.vendplan.domain.api;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.MachineName;
import org.vendplan.domain.network.ProductName;
import org.vendplan.domain.network.SlotLayout;

/**
 * A real machine, as far as it is known.
 *
 * @param demand estimated first choices a day, by product
 * @param layout its present compartments, by product
 * @param stock the units of each product that it held at the local time {@code seen}
 * @param slots the same layout slot by slot; null for a machine without slots
 * @param layoutAssumed true where nothing has told what it holds, so that the layout is only a
 *     plan's; else null
 */
public record MachineStatus(
    @MachineName String machine,
    String depot,
    Map<@ProductName String, Double> demand,
    Map<@ProductName String, Integer> layout,
    Map<@ProductName String, Integer> stock,
    LocalDateTime seen,
    @Nullable LocalDate lastVisit,
    @Nullable SlotLayout slots,
    @Nullable Boolean layoutAssumed) {}
