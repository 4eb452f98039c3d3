package org.vendplan.allocation.operation.day;

/**
 * How far a depot's day has come. {@link DispatchDay} makes every transition.
 *
 * <pre>
 * WANTED  → ROUTING  startRouting
 * ROUTING → DONE     finish
 * WANTED  → FAILED   failBeforeRouting
 * ROUTING → FAILED   failWhileRouting
 * FAILED  → WANTED   retry (issued days only)
 * any     → WANTED   want, issue, amend
 * </pre>
 */
public enum DayState {
  /** It needs routes, and waits for its depot's next step. */
  WANTED,
  /** Its events are on their way through allocation and routing. */
  ROUTING,
  DONE,
  FAILED
}
