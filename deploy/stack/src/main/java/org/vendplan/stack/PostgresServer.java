package org.vendplan.stack;

import static java.util.Objects.requireNonNull;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** A durable PostgreSQL server with a database for each service. */
final class PostgresServer implements Closeable {
  private final EmbeddedPostgres server;
  private final String password;
  private final StackHome home;
  private final Path programs;

  PostgresServer(StackHome home, List<String> databases) throws IOException, SQLException {
    this.home = home;
    Path data = home.file("postgres");
    Path creating = home.file("postgres.creating");
    Path secret = home.file("postgres.password");
    stopLeftover(pidFile(home));
    if (Files.exists(creating) && Files.exists(data)) {
      deleteTree(data);
    }
    if (!Files.exists(data)) {
      home.write(creating, "");
      home.write(secret, UUID.randomUUID().toString());
    }
    password = Files.readString(secret).strip();
    server =
        EmbeddedPostgres.builder()
            .setOverrideWorkingDirectory(Files.createDirectories(StackHome.cache()).toFile())
            .setDataDirectory(data)
            .setCleanDataDirectory(false)
            .setRegisterShutdownHook(false)
            .setPGStartupWait(Duration.ofMinutes(2))
            .setPort(Loopback.freePort())
            .setLocaleConfig("locale", "C")
            .setConnectConfig("password", password)
            .setServerConfig("fsync", "on")
            .setServerConfig("synchronous_commit", "on")
            .setServerConfig("listen_addresses", Loopback.HOST)
            .setServerConfig("unix_socket_directories", "''")
            .setServerConfig("shared_buffers", "32MB")
            .start();
    programs =
        requireNonNull(
            Path.of(
                    process()
                        .flatMap(own -> own.info().command())
                        .orElseThrow(() -> new IOException("PostgreSQL's process was not found")))
                .getParent());
    try (Connection connection = server.getPostgresDatabase().getConnection();
        Statement sql = connection.createStatement()) {
      if (Files.exists(creating)) {
        sql.execute("alter user postgres password '" + password + "'");
        Files.writeString(data.resolve("pg_hba.conf"), "host all all 127.0.0.1/32 scram-sha-256\n");
        sql.execute("select pg_reload_conf()");
        Files.delete(creating);
      }
      for (String database : databases) {
        createIfMissing(database, sql);
      }
    }
  }

  static Path pidFile(StackHome home) {
    return home.file("postgres").resolve("postmaster.pid");
  }

  /** How a service finds its database. */
  Map<String, String> environment(String database) {
    return Map.of(
        "VENDPLAN_DATABASE_URL",
        "postgresql://" + Loopback.HOST + ":" + server.getPort() + "/" + database,
        "VENDPLAN_DATABASE_USER",
        "postgres",
        "VENDPLAN_DATABASE_PASSWORD",
        password);
  }

  Optional<ProcessHandle> process() {
    return running(pidFile(home));
  }

  /**
   * Starts a server that has died with the options that it had, and says whether it had. The start
   * fails while the old server's children linger, so it is tried again at the next call.
   */
  boolean revive() throws IOException, InterruptedException {
    if (process().isPresent()) {
      return false;
    }
    Files.deleteIfExists(pidFile(home));
    // PostgreSQL refuses to run as root, but not as nobody in a user namespace.
    List<String> command =
        new ArrayList<>(
            System.getProperty("user.name").equals("root") ? List.of("unshare", "-U") : List.of());
    command.addAll(
        List.of(
            programs.resolve("pg_ctl").toString(),
            "restart",
            "-W",
            "-D",
            home.file("postgres").toString()));
    ChildProcesses.logged(command, home.log("postgres")).start().waitFor();
    ChildProcesses.waitUntil(() -> process().isPresent(), 2);
    return true;
  }

  @Override
  public void close() throws IOException {
    server.close();
  }

  private static void createIfMissing(String database, Statement sql) throws SQLException {
    try (ResultSet found =
        sql.executeQuery("select 1 from pg_database where datname = '" + database + "'")) {
      if (found.next()) {
        return;
      }
    }
    sql.execute("create database " + database);
  }

  private static void stopLeftover(Path pidFile) throws IOException {
    running(pidFile).ifPresent(ChildProcesses::stop);
    Files.deleteIfExists(pidFile);
  }

  /** After a crash the file may name a stranger that has the old server's number. */
  private static Optional<ProcessHandle> running(Path pidFile) {
    String data = String.valueOf(pidFile.getParent());
    try {
      return Files.readAllLines(pidFile).stream()
          .findFirst()
          .filter(line -> line.matches("\\d{1,9}"))
          .flatMap(line -> ProcessHandle.of(Long.parseLong(line)))
          .filter(
              process ->
                  process.info().commandLine().orElse("").contains("postgres -D " + data + " "));
    } catch (IOException noFile) {
      return Optional.empty();
    }
  }

  private static void deleteTree(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
