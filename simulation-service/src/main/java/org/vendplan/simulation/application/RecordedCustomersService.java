package org.vendplan.simulation.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.UploadReceipt;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.customers.CustomersFileReader;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.time.DateOrder;
import org.vendplan.runtime.database.Database;
import org.vendplan.simulation.customers.RecordedCustomers;

/** Checks a file of customers against a network, and stores it for runs to replay. */
@Singleton
public class RecordedCustomersService {
  @Inject Database database;
  @Inject NetworkWaiter networkWaiter;
  @Inject RecordedCustomersRepository recordings;

  public UploadReceipt add(String networkId, TableSource file, @Nullable DateOrder order) {
    Network network = networkWaiter.await(networkId);
    var customers = new RecordedCustomers(network);
    List<InputProblem> warnings = CustomersFileReader.read(file, order, network, customers::add);
    String id = database.call(tx -> recordings.add(networkId, customers, tx));
    return new UploadReceipt(id, warnings);
  }
}
