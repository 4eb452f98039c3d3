package org.vendplan.routing.search;

import java.util.Arrays;

/**
 * Ruins a day's routes by string removal, at times after a larger move that strings find slowly.
 */
final class RuinOperators {
  static final double MEAN_REMOVED = 10;
  private static final double EMPTY_VAN_CHANCE = 0.015;
  private static final double CHANGE_TYPE_CHANCE = 0.1;
  private static final double TWO_OPT_STAR_CHANCE = 0.1;

  private final LinkedRoutes routes;
  private final FleetUsage fleet;
  private final SearchRandom random;
  private final StringRemoval stringRemoval;
  private final TwoOptStarMove twoOptStar;
  private final boolean hasFixedCosts;

  RuinOperators(LinkedRoutes routes, NeighbourLists neighbours, SearchRandom random) {
    this.routes = routes;
    this.random = random;
    fleet = routes.fleet;
    stringRemoval = new StringRemoval(routes, neighbours, random);
    twoOptStar = new TwoOptStarMove(routes, neighbours, random);
    hasFixedCosts = Arrays.stream(fleet.types).anyMatch(type -> type.fixedCost() > 0);
  }

  void ruinAround(int seedStop, double meanRemoved, InsertionQueue removed) {
    if (fleet.usedCount > 0 && fleet.types.length > 1 && random.chance(CHANGE_TYPE_CHANCE)) {
      changeType(routes.serves(seedStop) ? routes.vanOf[routes.tripOf[seedStop]] : randomVan());
    }
    if (fleet.usedCount > 0 && hasFixedCosts && random.chance(EMPTY_VAN_CHANCE)) {
      int one = randomVan();
      int other = randomVan();
      stringRemoval.emptyVan(fleet.stopCount[one] < fleet.stopCount[other] ? one : other, removed);
    } else if (random.chance(TWO_OPT_STAR_CHANCE)) {
      twoOptStar.tryAt(seedStop);
    }
    stringRemoval.removeAround(seedStop, meanRemoved, removed);
  }

  /** Takes a spare van of a random type, or else swaps types with a van that is on the road. */
  private void changeType(int van) {
    int type = random.below(fleet.types.length);
    if (fleet.hasSpareOfType(type)) {
      routes.changeVanType(van, type);
    } else {
      int other = randomVan();
      int oldType = fleet.typeIndex[van];
      routes.changeVanType(van, fleet.typeIndex[other]);
      routes.changeVanType(other, oldType);
    }
  }

  private int randomVan() {
    return fleet.vans[random.below(fleet.usedCount)];
  }
}
