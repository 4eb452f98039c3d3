package org.vendplan.intake.network;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;

/** Writes a valid network of two depots, two machines and three products, for a test to change. */
abstract class NetworkFolderFixture {
  static final String MACHINES = "machine,lat,lon,compartments,compartment_capacity\n";

  @TempDir Path folder;

  @BeforeEach
  void writeAValidNetwork() throws IOException {
    write("depots.csv", "depot,lat,lon\nNord,48.9,9.2\nSüd,48.6,9.2\n");
    write("machines.csv", MACHINES + "A,48.8,9.1,4,10\nB,48.65,9.1,4,10\n");
    write("products.csv", "product,price\ncola,2.5\ntea,2\nsoda,1\n");
    write("demand.csv", "machine,product,daily_mean\nA,cola,3.5\nB,tea,1\n");
  }

  void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  Network network() throws IOException {
    return NetworkReader.read(folder).network();
  }

  List<String> warnings() throws IOException {
    return NetworkReader.read(folder).warnings().stream().map(InputProblem::toString).toList();
  }

  List<String> refusal() {
    var refusal = catchThrowableOfType(BadInputException.class, () -> NetworkReader.read(folder));
    return refusal.problems().stream().map(InputProblem::toString).toList();
  }
}
