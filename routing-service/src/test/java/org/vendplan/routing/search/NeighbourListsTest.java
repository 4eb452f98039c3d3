package org.vendplan.routing.search;

import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.routing.search.ProblemFixture.onALine;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NeighbourListsTest {
  @Test
  void listsTheNearestFirstAndSettlesTiesByNumber() {
    NeighbourLists lists = NeighbourLists.of(onALine(10, 20, 30, 23).build());

    assertThat(lists.nearest()[2]).containsExactly(4, 1, 3);
    assertThat(lists.distances()[2]).containsExactly(3, 10, 10);
  }

  @Test
  void hasNoNeighbourForASingleStop() {
    assertThat(NeighbourLists.of(onALine(10).build()).nearest()[1]).isEmpty();
  }

  @Test
  void leavesARemoteStopOutOfTheSpacing() {
    assertThat(NeighbourLists.of(onALine(5, 5, 5, 5, 5, 5, 5, 5, 5, 9000).build()).spacing())
        .isZero();
  }

  @Test
  void keepsTheHundredThatAFullSortFindsAmongMoreStopsThanItsBufferHolds() {
    RoutingProblem problem = ProblemFixture.random(new Random(1), 410).build();
    NeighbourLists lists = NeighbourLists.of(problem);

    for (int stop : new int[] {1, 205, 410}) {
      Stream<Integer> others = IntStream.rangeClosed(1, 410).boxed().filter(other -> other != stop);
      var sorted =
          others.sorted(comparingDouble(other -> problem.distances().between(stop, other)));
      assertThat(lists.nearest()[stop])
          .isEqualTo(sorted.limit(100).mapToInt(other -> other).toArray());
    }
  }
}
