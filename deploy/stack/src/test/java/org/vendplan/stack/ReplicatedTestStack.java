package org.vendplan.stack;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Real Kafka and PostgreSQL, and replicas that get only the environment that a test gives them. */
public final class ReplicatedTestStack implements AutoCloseable {
  private final RunningStack stack;
  private final int port = freePort();
  private final List<ServiceProcess> replicas = new ArrayList<>();

  public ReplicatedTestStack(Path home, Map<String, String> brokerSettings) throws Exception {
    stack = new RunningStack(new StackHome(home), Path.of(System.getProperty("vendplan.root")));
    stack.startServers(RunningStack.SERVICES, brokerSettings);
  }

  public static int freePort() throws IOException {
    return Loopback.freePort();
  }

  /** The variables by which a service finds the broker and its database, without TLS. */
  public Map<String, String> connectionVariables(String service) {
    return stack.connectionVariables(service);
  }

  /** Connects to the service's database as the superuser. */
  public Connection database(String service) throws SQLException {
    return connect(connectionVariables(service));
  }

  static Connection connect(Map<String, String> addresses) throws SQLException {
    return DriverManager.getConnection(
        "jdbc:" + addresses.get("VENDPLAN_DATABASE_URL"),
        addresses.get("VENDPLAN_DATABASE_USER"),
        addresses.get("VENDPLAN_DATABASE_PASSWORD"));
  }

  public void sql(String service, String statements) throws SQLException {
    try (Connection connection = database(service);
        Statement statement = connection.createStatement()) {
      statement.execute(statements);
    }
  }

  /** Starts a process with exactly this environment. Its log is named after the replica. */
  public void startReplica(String service, String replica, Map<String, String> environment)
      throws IOException {
    replicas.add(
        stack.startService(
            service,
            replica,
            variables -> {
              variables.clear();
              variables.putAll(environment);
            }));
  }

  /** The address that the gateway will have. */
  public String url() {
    return "http://127.0.0.1:" + port;
  }

  /** The gateway's address, once all replicas are ready. */
  public String openGateway() throws Exception {
    stack.openGateway(port);
    return stack.status().url();
  }

  /** The addresses of the service's live replicas. */
  public List<String> urls(String service) {
    return liveReplicas(service).stream().map(ServiceProcess::url).toList();
  }

  /** Kills the service's oldest replica for good. */
  public void killOldestReplica(String service) {
    liveReplicas(service).get(0).process().kill();
  }

  private List<ServiceProcess> liveReplicas(String service) {
    return replicas.stream()
        .filter(replica -> replica.name().equals(service) && replica.process().isAlive())
        .toList();
  }

  @Override
  public void close() throws Exception {
    stack.close();
  }
}
