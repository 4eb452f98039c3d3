package org.vendplan.allocation.operation.journal;

import java.time.LocalDate;

/**
 * What the meaning of an upload's lines depends on.
 *
 * @param version that of the operation when it came, whose names it uses
 * @param received the operation's date then
 * @param removes whether it takes its records out of earlier uploads
 */
public record UploadStamp(int number, int version, LocalDate received, boolean removes) {}
