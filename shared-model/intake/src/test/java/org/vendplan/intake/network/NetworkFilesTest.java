package org.vendplan.intake.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.json.Json;

class NetworkFilesTest extends NetworkFolderFixture {
  @Test
  void readsAZipLikeItsFolder(@TempDir Path elsewhere) throws IOException {
    Path zip = elsewhere.resolve("network.zip");
    try (NetworkFiles files = NetworkFiles.open(folder, new InputProblems());
        OutputStream out = Files.newOutputStream(zip)) {
      files.pack(out);
    }

    assertThat(Json.write(NetworkReader.read(zip).network())).isEqualTo(Json.write(network()));
  }

  @Test
  void refusesTwoFilesForOneTable() throws IOException {
    write("products.txt", "product,price\ncola,3\n");
    assertThat(refusal())
        .containsExactly("products.txt: holds the products, as does products.csv; keep one");
  }

  @Test
  void warnsOfATableThatItDoesNotKnow() throws IOException {
    write("vans.csv", "vehicle\n");
    assertThat(warnings())
        .containsExactly("vans.csv: is not one of a network's files, and is ignored");
  }
}
