package org.vendplan.stack;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A broker, a database server, some services and their gateway, owned by this process. */
final class RunningStack implements AutoCloseable {
  static final List<String> SERVICES = List.of("allocation", "routing", "simulation");

  private final StackHome home;
  private final ProgramFiles installation;
  private final Deque<AutoCloseable> started = new ArrayDeque<>();
  private final List<ServiceProcess> services = new ArrayList<>();
  private final OrphanReaper reaper;
  private @Nullable KafkaProcess broker;
  private @Nullable PostgresServer postgres;
  private @Nullable HttpGateway gateway;

  /** {@code root} is the package or the built checkout. */
  RunningStack(StackHome home, Path root) throws IOException {
    this.home = home;
    installation = new ProgramFiles(root);
    home.create();
    reaper = new OrphanReaper(PostgresServer.pidFile(home));
  }

  /** Starts the local stack, and returns when its services are ready. */
  void start(List<String> names, Map<String, String> variables) throws Exception {
    startServers(names, Map.of());
    for (String name : names) {
      startService(
          name,
          name,
          environment -> {
            environment.putAll(variables);
            environment.putAll(addresses(name));
            environment.putAll(
                Map.of(
                    "VENDPLAN_INSTANCE",
                    "local",
                    "VENDPLAN_LOCAL",
                    "true",
                    "VENDPLAN_LOG_JSON",
                    "false"));
          });
    }
    open(lastingPort());
  }

  /**
   * The same from start to start while it is free, so that bookmarks and open pages keep working.
   */
  private int lastingPort() throws IOException {
    Path file = home.file("port");
    String last = Files.exists(file) ? Files.readString(file) : "";
    int port =
        last.matches("\\d{4,5}") && Loopback.reserve(Integer.parseInt(last))
            ? Integer.parseInt(last)
            : Loopback.freePort();
    home.write(file, String.valueOf(port));
    return port;
  }

  synchronized void startServers(List<String> databases, Map<String, String> brokerSettings)
      throws Exception {
    broker = KafkaProcess.start(home, brokerSettings);
    started.push(broker.child()::stop);
    watch();
    postgres = new PostgresServer(home, databases);
    started.push(postgres);
    broker.awaitReady();
    // The services lose nothing when they are killed, and a graceful stop would take seconds.
    started.push(() -> services.forEach(service -> service.child().kill()));
  }

  /** How a service finds the broker and its database. */
  synchronized Map<String, String> addresses(String service) {
    Map<String, String> variables = new HashMap<>(requireNonNull(postgres).environment(service));
    variables.put("VENDPLAN_KAFKA", requireNonNull(broker).address());
    return variables;
  }

  synchronized ServiceProcess startService(
      String name, String log, Consumer<Map<String, String>> environment) throws IOException {
    if (started.isEmpty()) {
      throw new IOException("the stack is stopping");
    }
    ServiceProcess service = ServiceProcess.start(name, installation, home.log(log), environment);
    services.add(service);
    watch();
    return service;
  }

  /** Puts the gateway in front of the services, and returns when they are ready. */
  void open(int port) throws IOException, InterruptedException {
    synchronized (this) {
      gateway =
          new HttpGateway(
              port,
              services.stream()
                  .collect(
                      Collectors.groupingBy(
                          ServiceProcess::name,
                          Collectors.mapping(ServiceProcess::url, Collectors.toList()))));
      started.push(gateway);
    }
    for (ServiceProcess service : services) {
      service.awaitReady();
    }
  }

  synchronized StackStatus status() {
    return new StackStatus(
        requireNonNull(gateway).url(),
        requireNonNull(broker).address(),
        services.stream().map(ServiceProcess::status).toList(),
        broker.child().pid(),
        requireNonNull(postgres).process().map(ProcessHandle::pid).orElse(null));
  }

  /** Starts again whatever has died. True if anything had. */
  synchronized boolean revive() throws IOException, InterruptedException {
    if (started.isEmpty()) {
      return false;
    }
    boolean any = false;
    for (RestartableProcess child : children()) {
      any |= child.revive();
    }
    if (any) {
      watch();
    }
    boolean database = requireNonNull(postgres).revive();
    return any || database;
  }

  @Override
  public synchronized void close() throws Exception {
    while (!started.isEmpty()) {
      started.pop().close();
    }
    reaper.watch(List.of());
    // A server that began to start, but never answered, is left to the reaper.
    if (!Files.exists(PostgresServer.pidFile(home))) {
      reaper.close();
    }
  }

  private List<RestartableProcess> children() {
    return Stream.concat(
            Stream.of(requireNonNull(broker).child()), services.stream().map(ServiceProcess::child))
        .toList();
  }

  private void watch() throws IOException {
    reaper.watch(children().stream().map(RestartableProcess::pid).toList());
  }
}
