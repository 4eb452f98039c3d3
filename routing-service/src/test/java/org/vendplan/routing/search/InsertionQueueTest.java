package org.vendplan.routing.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vendplan.routing.search.RouteOracle.contents;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InsertionQueueTest {
  // Each rule gives these stops a different order.
  private final RoutingProblem problem =
      new ProblemFixture()
          .stop(1, 0, 3)
          .stop(2, 0, 5)
          .stop(3, 0, 1)
          .stop(4, 0, 4)
          .stop(5, 0, 2)
          .skipCost(3, 1e6)
          .build();
  private final InsertionQueue queue = new InsertionQueue(problem, new SearchRandom(1));

  private Map<List<Integer>, Integer> countOrders(boolean allowBySkipCost, int draws) {
    IntStream.rangeClosed(1, 5).forEach(queue::add);
    Map<List<Integer>, Integer> counts = new HashMap<>();
    for (int draw = 0; draw < draws; draw++) {
      queue.sortByRandomRule(allowBySkipCost);
      counts.merge(contents(queue), 1, Integer::sum);
    }
    return counts;
  }

  @Test
  void holdsAStopOnceUntilItIsCleared() {
    IntStream.of(2, 1, 2).forEach(queue::add);
    assertThat(contents(queue)).containsExactly(2, 1);

    queue.clear();
    queue.add(2);
    assertThat(contents(queue)).containsExactly(2);
  }

  @Test
  void putsTheHeaviestFarthestAndNearestFirstFourTwoAndOneTimesInEleven() {
    Map<List<Integer>, Integer> counts = countOrders(false, 1100);

    assertThat(counts.get(List.of(2, 4, 1, 5, 3))).isCloseTo(400, within(50));
    assertThat(counts.get(List.of(5, 4, 3, 2, 1))).isCloseTo(200, within(40));
    assertThat(counts.get(List.of(1, 2, 3, 4, 5))).isCloseTo(100, within(30));
    assertThat(counts.getOrDefault(List.of(3, 1, 2, 4, 5), 0)).isLessThan(15);
  }

  @Test
  void putsTheDearestToSkipFirstFourTimesInFifteenWhereThatIsAllowed() {
    assertThat(countOrders(true, 1500).get(List.of(3, 1, 2, 4, 5))).isCloseTo(400, within(50));
  }
}
