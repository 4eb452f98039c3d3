package org.vendplan.benchmarks.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A small run of the benchmark, from the operator's files to the books. */
class FieldBenchmarkTest {
  @Test
  void profitBeatsTheThresholdRuleAndMeetsNoLockedDoor(@TempDir Path folder) throws IOException {
    var benchmark = new FieldBenchmark(1, 30, 16, 28, folder);

    FieldWorld rival = benchmark.bestThresholdRule();
    FieldWorld ours = benchmark.operate(true);

    assertThat(ours.profit).isGreaterThan(1.02 * rival.profit);
    assertThat(ours.lockedDoors).isZero();
  }
}
