package org.vendplan.demand.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The M-step for tastes. A machine's own sales are held to those of its site, and a site's to what
 * similar sites predict, which is all there is for a product that it has never had.
 */
final class TastePooling {
  /** Machines of one site are first thought to differ by this variance in a taste's logarithm. */
  private static final double SIBLING_VARIANCE = 0.05;

  private static final double MIN_SIBLING_VARIANCE = 1e-3;

  /** With no prediction, a taste is thought to be the machine's mean one, with this variance. */
  private static final double VAGUE_VARIANCE = 1.5;

  /**
   * For a category that a machine has never sold: the least factor on a taste, and its variance.
   */
  private static final double MIN_FOREIGN_FACTOR = 0.02;

  private static final double FOREIGN_VARIANCE = 1;

  private final List<List<MachineFit>> sites;
  private final List<String> range;

  /** By site, machine and the machine's product. */
  private final List<List<TasteEvidence[]>> own = new ArrayList<>();

  /** By site and machine: its tastes over the site's. */
  private final List<double[]> sizes = new ArrayList<>();

  /** By site and product. */
  private final List<Map<String, TasteEvidence>> shared = new ArrayList<>();

  /** Takes the products, in order, whose tastes are to be predicted from other sites. */
  TastePooling(List<List<MachineFit>> sites, List<String> range, TasteMemory memory) {
    this.sites = sites;
    this.range = range;
    for (List<MachineFit> site : sites) {
      List<TasteEvidence[]> machines = new ArrayList<>();
      for (MachineFit fit : site) {
        var products = IntStream.range(0, fit.taste.length);
        machines.add(products.mapToObj(j -> memory.evidence(fit, j)).toArray(TasteEvidence[]::new));
      }
      own.add(machines);
      addSite(site, machines);
    }
  }

  /** Each machine by itself, and only for what it has had. */
  void fitAlone() {
    for (int s = 0; s < sites.size(); s++) {
      for (int m = 0; m < sites.get(s).size(); m++) {
        TasteEvidence[] evidence = own.get(s).get(m);
        TasteEvidence vague = vaguePrior(evidence);
        for (int j = 0; j < evidence.length; j++) {
          if (evidence[j].exposure() > 0) {
            set(sites.get(s).get(m), j, evidence[j].plus(vague));
          }
        }
      }
    }
  }

  void fitTogether(List<List<SimilarSites.Peer>> peers) {
    TasteEvidence[][] evidence = new TasteEvidence[sites.size()][range.size()];
    for (int s = 0; s < evidence.length; s++) {
      Map<String, TasteEvidence> site = shared.get(s);
      Arrays.setAll(evidence[s], p -> site.getOrDefault(range.get(p), TasteEvidence.NONE));
    }
    var predictor = new TastePredictor(new TasteTable(evidence, range.size()), peers);
    double siblingVariance = siblingVariance();
    List<BitSet> categoriesSold = new ArrayList<>();
    for (int s = 0; s < sites.size(); s++) {
      BitSet atSite = new BitSet();
      for (int m = 0; m < sites.get(s).size(); m++) {
        atSite.or(categoriesSold(s, m));
      }
      categoriesSold.add(atSite);
    }
    for (int s = 0; s < sites.size(); s++) {
      for (int m = 0; m < sites.get(s).size(); m++) {
        fitMachine(s, m, predictor, siblingVariance, categoriesSold);
      }
    }
  }

  private void fitMachine(
      int s, int m, TastePredictor predictor, double siblingVariance, List<BitSet> soldBySite) {
    MachineFit fit = sites.get(s).get(m);
    TasteEvidence[] evidence = own.get(s).get(m);
    TasteEvidence vague = vaguePrior(evidence);
    BitSet categoriesSold = categoriesSold(s, m);
    double size = sizes.get(s)[m];
    boolean comparable = range.stream().anyMatch(shared.get(s)::containsKey);
    for (int j = 0; j < evidence.length; j++) {
      int product = comparable ? Collections.binarySearch(range, fit.products.get(j)) : -1;
      if (product < 0 && evidence[j].exposure() == 0) {
        continue;
      }
      TasteEvidence prior = product < 0 ? vague : predictor.prior(s, product).scaled(size);
      TasteEvidence siblings = ofSiblings(s, fit.products.get(j), evidence[j], size);
      if (siblings.exposure() > 0) {
        prior = prior.plus(siblings);
        prior = TasteEvidence.prior(prior.mean(), prior.variance() + siblingVariance);
      }
      int category = fit.category[j];
      if (!categoriesSold.get(category) && evidence[j].exposure() == 0) {
        double share = predictor.shareOfSimilar(s, other -> soldBySite.get(other).get(category));
        double factor = Math.max(MIN_FOREIGN_FACTOR, share * share / 2);
        prior = TasteEvidence.prior(prior.mean() * factor, prior.variance() + FOREIGN_VARIANCE);
      }
      set(fit, j, prior.plus(evidence[j]));
    }
  }

  private BitSet categoriesSold(int s, int m) {
    BitSet sold = new BitSet();
    TasteEvidence[] evidence = own.get(s).get(m);
    for (int j = 0; j < evidence.length; j++) {
      if (evidence[j].units() > 0) {
        sold.set(sites.get(s).get(m).category[j]);
      }
    }
    return sold;
  }

  /** What the site's other machines show, in this machine's scale. */
  private TasteEvidence ofSiblings(int s, String product, TasteEvidence itself, double size) {
    TasteEvidence all = shared.get(s).getOrDefault(product, TasteEvidence.NONE).scaled(size);
    double exposure = all.exposure() - itself.exposure();
    return exposure > 1e-6 * all.exposure()
        ? new TasteEvidence(Math.max(0, all.units() - itself.units()), exposure)
        : TasteEvidence.NONE;
  }

  /** Fits the machines' sizes and the site's tastes in turn (iterative proportional fitting). */
  private void addSite(List<MachineFit> site, List<TasteEvidence[]> machines) {
    double[] size = new double[site.size()];
    Arrays.setAll(size, m -> vaguePrior(machines.get(m)).mean());
    Map<String, TasteEvidence> tastes = new HashMap<>();
    for (int round = site.size() == 1 ? 1 : 5; round > 0; round--) {
      tastes.clear();
      for (int m = 0; m < size.length; m++) {
        for (int j = 0; j < machines.get(m).length; j++) {
          if (machines.get(m)[j].exposure() > 0) {
            TasteEvidence evidence = machines.get(m)[j].scaled(1 / size[m]);
            tastes.merge(site.get(m).products.get(j), evidence, TasteEvidence::plus);
          }
        }
      }
      for (int m = 0; m < size.length && round > 1; m++) {
        double units = 0;
        double exposure = 0;
        for (int j = 0; j < machines.get(m).length; j++) {
          TasteEvidence atSite =
              tastes.getOrDefault(site.get(m).products.get(j), TasteEvidence.NONE);
          units += machines.get(m)[j].units();
          exposure += machines.get(m)[j].exposure() * atSite.mean();
        }
        size[m] = new TasteEvidence(units, exposure).mean();
      }
    }
    sizes.add(size);
    shared.add(tastes);
  }

  /** By the method of moments, from the products that several machines of a site have had. */
  private double siblingVariance() {
    double excess = 5 * SIBLING_VARIANCE;
    double weights = 5;
    for (int s = 0; s < sites.size(); s++) {
      for (int m = 0; m < sites.get(s).size(); m++) {
        TasteEvidence[] evidence = own.get(s).get(m);
        for (int j = 0; j < evidence.length; j++) {
          String product = sites.get(s).get(m).products.get(j);
          TasteEvidence siblings = ofSiblings(s, product, evidence[j], sizes.get(s)[m]);
          if (Math.min(siblings.units(), evidence[j].units()) >= 10) {
            double gap = StrictMath.log(evidence[j].mean() / siblings.mean());
            excess += gap * gap - evidence[j].variance() - siblings.variance();
            weights++;
          }
        }
      }
    }
    return Math.max(MIN_SIBLING_VARIANCE, excess / weights);
  }

  private static TasteEvidence vaguePrior(TasteEvidence[] evidence) {
    double mean = Arrays.stream(evidence).reduce(TasteEvidence.NONE, TasteEvidence::plus).mean();
    return TasteEvidence.prior(mean, VAGUE_VARIANCE);
  }

  private static void set(MachineFit fit, int product, TasteEvidence posterior) {
    fit.taste[product] = posterior.mean();
    fit.tasteError[product] = Math.sqrt(posterior.variance());
  }
}
