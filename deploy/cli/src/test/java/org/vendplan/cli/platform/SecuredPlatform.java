package org.vendplan.cli.platform;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyStore;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.vendplan.cli.support.ExternalTools;
import org.vendplan.stack.ReplicatedTestStack;

/**
 * What a platform team would set up: Kafka with TLS and SASL, PostgreSQL that takes only TLS, an
 * OIDC provider, and two replicas of each service with the environment of the overlay "own".
 */
final class SecuredPlatform implements AutoCloseable {
  static final List<String> SERVICES = List.of("allocation", "routing", "simulation");
  static final String READ = "token-that-reads-1";
  static final String REPORT = "token-that-reports";
  static final String PLAN = "token-that-plans-1";
  private static final String CLIENT_SECRET = "short";
  private static final String PASSWORD = "a$$pa${ss}w$rd";

  final ReplicatedTestStack cluster;
  final FakeOidcProvider provider = new FakeOidcProvider();
  final String kafka;
  private final Path folder;
  private final String secureKafka = "127.0.0.1:" + ReplicatedTestStack.freePort();
  private final String certificate;

  SecuredPlatform(Path folder) throws Exception {
    this.folder = folder;
    Path store = folder.resolve("server.p12");
    ExternalTools.succeed(
        ExternalTools.jdkProgram("keytool"),
        "-genkeypair",
        "-keyalg",
        "EC",
        "-dname",
        "CN=test",
        "-ext",
        "san=ip:127.0.0.1",
        "-storepass",
        PASSWORD,
        "-keystore",
        store.toString());
    KeyStore keys = KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray());
    certificate = pem("CERTIFICATE", keys.getCertificate("mykey").getEncoded());
    cluster =
        new ReplicatedTestStack(
            folder.resolve("home"),
            Map.of(
                "listeners",
                "SECURE://" + secureKafka,
                "listener.security.protocol.map",
                "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,SECURE:SASL_SSL",
                "sasl.enabled.mechanisms",
                "SCRAM-SHA-512",
                "listener.name.secure.scram-sha-512.sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required;",
                "ssl.keystore.location",
                store.toString(),
                "ssl.keystore.password",
                PASSWORD));
    kafka = cluster.connectionVariables("routing").get("VENDPLAN_KAFKA");
    try (Admin admin = Admin.create(Map.of("bootstrap.servers", kafka))) {
      admin
          .alterUserScramCredentials(
              List.of(
                  new UserScramCredentialUpsertion(
                      "vendplan",
                      new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096),
                      PASSWORD)))
          .all()
          .get();
      admin.deleteTopics(List.of("held-jobs")).all().get();
    }
    secureDatabase(pem("PRIVATE KEY", keys.getKey("mykey", PASSWORD.toCharArray()).getEncoded()));
  }

  /** Returns the gateway's address. */
  String start() throws Exception {
    KustomizeOverlay overlay = ExternalTools.find("kubectl").isPresent() ? filledInOverlay() : null;
    for (String service : SERVICES) {
      for (String pod : List.of(service + "-1", service + "-2")) {
        cluster.startReplica(
            service,
            pod,
            overlay == null
                ? withoutManifests(service, pod)
                : overlay.environment(service, pod, folder));
      }
    }
    return cluster.openGateway();
  }

  private Map<String, String> withoutManifests(String service, String pod) {
    Map<String, String> variables = new HashMap<>(cluster.connectionVariables(service));
    variables.putAll(
        Map.of(
            "VENDPLAN_INSTANCE",
            pod,
            "VENDPLAN_CREATE_TOPICS_PARTITIONS",
            "12",
            "VENDPLAN_KEEP_DAYS",
            "30",
            "VENDPLAN_OIDC_URL",
            provider.url(),
            "VENDPLAN_TOKENS_READ",
            READ,
            "VENDPLAN_TOKENS_REPORT",
            REPORT,
            "VENDPLAN_TOKENS_PLAN",
            PLAN,
            "VENDPLAN_OIDC_CLIENT_SECRET",
            CLIENT_SECRET,
            "VENDPLAN_URL",
            cluster.url()));
    return variables;
  }

  private KustomizeOverlay filledInOverlay() throws Exception {
    ExternalTools.succeed("cp", "-R", "deploy/kubernetes", folder.toString());
    Path overlay = folder.resolve("kubernetes/own");
    Map<String, String> blanks =
        new HashMap<>(
            Map.of(
                "kafka.example.org:9093",
                secureKafka,
                "postgres.example.org:5432",
                cluster.connectionVariables("routing").get("VENDPLAN_DATABASE_URL").split("/")[2],
                "password=]",
                "'password=" + PASSWORD + "']",
                "password=\"\"",
                "password=\"" + PASSWORD + "\"",
                "_OIDC_URL=",
                "_OIDC_URL=" + provider.url(),
                "_READ=",
                "_READ=" + READ,
                "_REPORT=",
                "_REPORT=" + REPORT,
                "_PLAN=",
                "_PLAN=" + PLAN,
                "_CLIENT_SECRET=",
                "_CLIENT_SECRET=" + CLIENT_SECRET,
                "VENDPLAN_URL=",
                "VENDPLAN_URL=" + cluster.url()));
    blanks.put("REPLICAS=3", "REPLICAS=1");
    for (String name : List.of("kustomization.yaml", "kafka.env", "access.env")) {
      String text = Files.readString(overlay.resolve(name));
      for (Map.Entry<String, String> blank : blanks.entrySet()) {
        text = text.replace(blank.getKey(), blank.getValue());
      }
      Files.writeString(overlay.resolve(name), text);
    }
    Files.writeString(overlay.resolve("kafka-ca.crt"), certificate);
    Files.writeString(overlay.resolve("postgres-ca.crt"), certificate);
    return KustomizeOverlay.build(overlay);
  }

  private void secureDatabase(String key) throws Exception {
    Path data = folder.resolve("home/postgres");
    Files.writeString(data.resolve("server.crt"), certificate);
    Files.setPosixFilePermissions(
        Files.writeString(data.resolve("server.key"), key),
        PosixFilePermissions.fromString("rw-------"));
    Files.writeString(
        data.resolve("pg_hba.conf"),
        "host all postgres 127.0.0.1/32 scram-sha-256\n"
            + "hostssl sameuser all 127.0.0.1/32 scram-sha-256\n");
    for (String service : SERVICES) {
      cluster.sql(
          service,
          "create role %1$s login password '%2$s'; alter database %1$s owner to %1$s"
              .formatted(service, PASSWORD));
    }
    cluster.sql("routing", "alter system set ssl = on");
    cluster.sql("routing", "select pg_reload_conf()");
  }

  private static String pem(String kind, byte[] bytes) {
    return "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
        .formatted(kind, Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(bytes));
  }

  @Override
  public void close() throws Exception {
    provider.close();
    cluster.close();
  }
}
