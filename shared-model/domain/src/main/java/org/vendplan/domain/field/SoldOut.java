package org.vendplan.domain.field;

import java.time.LocalDateTime;

/** The moment at which a product's last unit went. */
public record SoldOut(LocalDateTime time, String machine, String product) implements Fact {}
