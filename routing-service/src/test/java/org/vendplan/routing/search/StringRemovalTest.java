package org.vendplan.routing.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.routing.search.ProblemFixture.onALine;
import static org.vendplan.routing.search.ProblemFixture.route;
import static org.vendplan.routing.search.RouteOracle.contents;
import static org.vendplan.routing.search.RouteOracle.lay;
import static org.vendplan.routing.search.RouteOracle.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StringRemovalTest {
  private final SearchRandom random = new SearchRandom(1);
  private final RoutingProblem line =
      onALine(IntStream.rangeClosed(1, 60).asDoubleStream().toArray()).trips(2, 0).build();
  private final InsertionQueue removed = new InsertionQueue(line, random);

  private static VanRoute stops(int first, int last) {
    return route(IntStream.rangeClosed(first, last).boxed().toArray(Integer[]::new));
  }

  /** What each of 300 ruins of the same routes removes, in ascending order. */
  private List<List<Integer>> ruins(int seedStop, double meanRemoved, VanRoute... vanRoutes) {
    LinkedRoutes routes = lay(line, vanRoutes);
    var removal = new StringRemoval(routes, NeighbourLists.of(line), random);
    List<List<Integer>> ruins = new ArrayList<>();
    while (ruins.size() < 300) {
      removed.clear();
      removal.removeAround(seedStop, meanRemoved, removed);
      ruins.add(contents(removed).stream().sorted().toList());
      routes.undo();
    }
    return ruins;
  }

  private static long runs(List<Integer> stops) {
    return stops.stream().filter(stop -> !stops.contains(stop - 1)).count();
  }

  @Test
  void takesOneStringOfAtMostTenFromATripWholeOrSplitInTwo() {
    List<List<Integer>> ruins = ruins(30, 10, stops(1, 60));

    assertThat(ruins.stream().map(List::size).distinct())
        .containsOnly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    assertThat(ruins.stream().map(StringRemovalTest::runs).distinct()).containsOnly(1L, 2L);
  }

  @Test
  void placesTheStringOverTheSeedStop() {
    for (List<Integer> string : ruins(30, 10, stops(1, 60))) {
      assertThat(30).isBetween(string.get(0), string.get(string.size() - 1));
    }
  }

  @Test
  void startsAtTheNearestServedStopIfTheSeedIsOnNoRoute() {
    assertThat(ruins(30, 1, stops(1, 5), stops(40, 45))).containsOnly(List.of(40));
  }

  @Test
  void removesAboutTheMeanNumberWhereThereAreEnoughTrips() {
    var ruins = ruins(30, 10, stops(1, 15), stops(16, 30), stops(31, 45), stops(46, 60));

    assertThat(ruins.stream().mapToInt(List::size).average().orElseThrow()).isBetween(9.0, 11.0);
  }

  @Test
  void emptiesEveryTripOfOneVan() {
    LinkedRoutes routes = lay(line, new VanRoute(0, List.of(List.of(1, 2), List.of(3))), route(4));

    new StringRemoval(routes, NeighbourLists.of(line), random).emptyVan(0, removed);

    assertThat(contents(removed)).containsExactly(1, 2, 3);
    assertThat(read(routes)).containsExactly(route(4));
  }
}
