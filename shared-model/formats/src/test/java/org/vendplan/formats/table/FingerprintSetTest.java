package org.vendplan.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FingerprintSetTest {
  @Test
  void remembersEveryTextWhileItGrows() {
    var set = new FingerprintSet();
    long[] hashes =
        IntStream.range(0, 5000).mapToLong(i -> FingerprintSet.hash("row " + i, 0)).toArray();
    assertThat(Arrays.stream(hashes).filter(set::add).count()).isEqualTo(5000);
    assertThat(Arrays.stream(hashes).filter(set::add).count()).isZero();
  }
}
