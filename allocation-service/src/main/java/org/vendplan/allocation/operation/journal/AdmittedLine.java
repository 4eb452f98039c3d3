package org.vendplan.allocation.operation.journal;

/**
 * A line that counts, under the present names and in its depot's local time.
 *
 * @param repeatedHour whether it is in the second pass of the hour that comes twice when the clocks
 *     go back
 */
record AdmittedLine(UploadStamp upload, JournalLine line, boolean repeatedHour) {}
