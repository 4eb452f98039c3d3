package org.vendplan.routing.search;

import java.util.Arrays;

/** The ways to break up one day's routes. */
final class RuinOperators {
  static final double USUAL_SIZE = 10;
  private static final double WHOLE_VAN = 0.015;
  private static final double OTHER_TYPE = 0.1;
  private static final double TAIL_SWAP = 0.1;

  private final LinkedRoutes tours;
  private final SearchRandom dice;
  private final StringRemoval strings;
  private final TwoOptStarMove tails;
  private final boolean vansCost;

  RuinOperators(LinkedRoutes tours, NeighbourLists neighbours, SearchRandom dice) {
    this.tours = tours;
    this.dice = dice;
    strings = new StringRemoval(tours, neighbours, dice);
    tails = new TwoOptStarMove(tours, neighbours, dice);
    vansCost = Arrays.stream(tours.fleet.types).anyMatch(type -> type.fixedCost() > 0);
  }

  void around(int seed, double mean, InsertionQueue removed) {
    FleetUsage fleet = tours.fleet;
    if (fleet.used > 0 && fleet.types.length > 1 && dice.chance(OTHER_TYPE)) {
      changeType(tours.serves(seed) ? tours.vanOf[tours.tripOf[seed]] : anyVan());
    }
    if (fleet.used > 0 && vansCost && dice.chance(WHOLE_VAN)) {
      int one = anyVan();
      int other = anyVan();
      strings.wholeVan(fleet.stops[one] < fleet.stops[other] ? one : other, removed);
    } else if (dice.chance(TAIL_SWAP)) {
      tails.at(seed);
    }
    strings.around(seed, mean, removed);
  }

  /** Takes a spare van of another type, or swaps with one that is on the road. */
  private void changeType(int van) {
    FleetUsage fleet = tours.fleet;
    int type = dice.below(fleet.types.length);
    if (fleet.hasUnused(type)) {
      tours.retype(van, type);
    } else {
      int other = anyVan();
      int own = fleet.type[van];
      tours.retype(van, fleet.type[other]);
      tours.retype(other, own);
    }
  }

  private int anyVan() {
    return tours.fleet.order[dice.below(tours.fleet.used)];
  }
}
