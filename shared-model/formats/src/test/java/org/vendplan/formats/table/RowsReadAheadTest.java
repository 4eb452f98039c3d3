package org.vendplan.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vendplan.formats.container.RawRow;

class RowsReadAheadTest {
  private final List<Long> seen = new ArrayList<>();

  private static Stream<RawRow> rows(int count) {
    return LongStream.range(0, count).mapToObj(number -> new RawRow(number, List.of("cola", "2")));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 50_000})
  void handsOverEveryRowInOrder(int count) {
    RowsReadAhead.forEach(rows(count).iterator(), row -> seen.add(row.number()));

    assertThat(seen).isEqualTo(LongStream.range(0, count).boxed().toList());
  }

  @Test
  void handsOverTheRowsBeforeAFailureAndThenThrowsIt() {
    var failure = new IllegalStateException("the file breaks off");
    Stream<RawRow> broken =
        rows(50_000)
            .peek(
                row -> {
                  if (row.number() == 30_000) {
                    throw failure;
                  }
                });

    assertThatThrownBy(
            () -> RowsReadAhead.forEach(broken.iterator(), row -> seen.add(row.number())))
        .isSameAs(failure);
    assertThat(seen).hasSize(30_000);
  }
}
