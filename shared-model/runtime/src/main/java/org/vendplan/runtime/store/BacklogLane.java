package org.vendplan.runtime.store;

import org.vendplan.domain.event.Topic;

/** The kinds of work in the backlog, by how long one takes. */
public enum BacklogLane {
  /** Large events, and those that overtook another. */
  QUICK,
  /** Plans and calendars. */
  SLOW,
  /** Uploaded instances, which a user may have searched for an hour. */
  SEARCHES;

  public static BacklogLane of(Topic topic, boolean slow) {
    if (!slow) {
      return QUICK;
    }
    return topic == Topic.SEARCH_REQUESTS ? SEARCHES : SLOW;
  }
}
