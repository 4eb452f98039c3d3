package org.vendplan.simulation.application;

import org.vendplan.runtime.database.Transaction;
import org.vendplan.simulation.customers.RecordedCustomers;

/** Keeps recordings, which are the uploaded files of customers. */
public interface RecordedCustomersRepository {
  /** Returns the new recording's id. */
  String add(String network, RecordedCustomers customers, Transaction tx);

  boolean exists(String id, String network, Transaction tx);

  /** A depot's customers of one day, packed; empty if none came. */
  byte[] block(String id, String depot, int day, Transaction tx);

  /** A recording that a run refers to is kept for as long as the run. */
  void deleteUnusedOlderThan(int days, Transaction tx);
}
