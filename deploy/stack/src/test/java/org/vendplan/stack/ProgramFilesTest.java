package org.vendplan.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramFilesTest {
  private static final String LIBRARY = "deploy/cli/target/lib/stack.jar";
  private static final String ROUTING = "routing-service/target/quarkus-app/quarkus-run.jar";

  @TempDir Path checkout;
  @TempDir Path home;

  @BeforeEach
  void build() throws IOException {
    write(LIBRARY, "first");
    write("deploy/stack/compiler-directives.json", "[]");
    for (String service : RunningStack.SERVICES) {
      write(service + "-service/target/quarkus-app/quarkus-run.jar", "first " + service);
    }
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(checkout.resolve(name).getParent());
    Files.writeString(checkout.resolve(name), text);
  }

  private ProgramFiles snapshot() throws IOException {
    return new ProgramFiles(checkout).snapshotTo(home.resolve("programs"));
  }

  @Test
  void aRebuildLeavesTheSnapshotAsItWas() throws IOException {
    ProgramFiles snapshot = snapshot();

    write(LIBRARY, "second");
    Files.delete(checkout.resolve(ROUTING));
    write(ROUTING, "second routing");

    assertThat(snapshot.libraries().resolve("stack.jar")).hasContent("first");
    assertThat(snapshot.serviceFolder("routing").resolve("quarkus-run.jar"))
        .hasContent("first routing");
  }

  @Test
  void theServicesTakeNoMoreDiskSpace() throws IOException {
    Path jar = snapshot().serviceFolder("routing").resolve("quarkus-run.jar");

    assertThat(Files.isSameFile(jar, checkout.resolve(ROUTING))).isTrue();
  }

  @Test
  void aNewSnapshotKeepsNothingOfTheLast() throws IOException {
    snapshot();
    Files.move(checkout.resolve(LIBRARY), checkout.resolve(LIBRARY).resolveSibling("renamed.jar"));

    assertThat(snapshot().libraries().toFile().list()).containsExactly("renamed.jar");
  }

  @Test
  void aPackageIsCopiedLikeACheckout() throws IOException {
    ProgramFiles copy = snapshot().snapshotTo(home.resolve("copy"));

    assertThat(copy.compilerDirectives())
        .isEqualTo(home.resolve("copy/lib/compiler-directives.json"))
        .hasContent("[]");
    assertThat(home.resolve("copy/lib/allocation/quarkus-run.jar")).hasContent("first allocation");
  }
}
