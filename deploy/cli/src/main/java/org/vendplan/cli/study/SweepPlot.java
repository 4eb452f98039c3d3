package org.vendplan.cli.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.value.NumberFormats;

/** Draws the gain over Yang along a sweep, as SVG. */
final class SweepPlot {
  private static final Map<Policy, String> COLOURS =
      new TreeMap<>(Map.of(Policy.PAPER, "#d55e00", Policy.PROFIT, "#0072b2"));
  private static final int LEFT = 50;
  private static final int RIGHT = 440;
  private static final int TOP = 20;
  private static final int BOTTOM = 250;

  private final SensitivitySweep sweep;
  private final Map<Policy, double[]> gains = new TreeMap<>();
  private final double tick;
  private final int lowestTick;
  private final int highestTick;
  private final StringBuilder svg = new StringBuilder();

  SweepPlot(PaperExperiments study, SensitivitySweep sweep) {
    this.sweep = sweep;
    var range = new DoubleSummaryStatistics();
    range.accept(0);
    for (Policy policy : COLOURS.keySet()) {
      var networks = sweep.values.stream().map(value -> study.network(sweep, value));
      var won = networks.mapToDouble(network -> study.gainOverYang(network, policy));
      double[] millions = won.map(gain -> gain / 1e6).toArray();
      gains.put(policy, millions);
      Arrays.stream(millions).forEach(range);
    }
    // About six grid lines, at a step of 1, 2 or 5 times a power of ten.
    double rough = Math.max(0.01, range.getMax() - range.getMin()) / 6;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    DoubleStream roundSteps = DoubleStream.of(power, 2 * power, 5 * power);
    tick = roundSteps.filter(step -> step >= rough).findFirst().orElse(10 * power);
    lowestTick = (int) Math.floor(range.getMin() / tick);
    highestTick = Math.max(lowestTick + 1, (int) Math.ceil(range.getMax() / tick));
  }

  String draw() {
    add("<svg viewBox='0 0 500 300' role='img' aria-label='%s' font-size='13'>", sweep.axis);
    for (int line = lowestTick; line <= highestTick; line++) {
      add(
          "<path d='M%d %.1fH%d' stroke='%s'/>",
          LEFT, y(line * tick), RIGHT, line == 0 ? "#1d2630" : "#dde2e7");
      add(
          "<text x='%d' y='%.1f' dy='4' text-anchor='end'>%s</text>",
          LEFT - 8, y(line * tick), NumberFormats.plain(line * tick));
    }
    for (double value : sweep.values) {
      add(
          "<text x='%.1f' y='%d' text-anchor='middle'>%s</text>",
          x(value), BOTTOM + 18, NumberFormats.plain(value));
    }
    add(
        "<text x='%d' y='%d' text-anchor='middle'>%s</text>",
        (LEFT + RIGHT) / 2, BOTTOM + 42, sweep.axis);
    gains.forEach(this::drawLine);
    return svg.append("</svg>").toString();
  }

  private void drawLine(Policy policy, double[] values) {
    String colour = requireNonNull(COLOURS.get(policy));
    List<String> points = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      double x = x(sweep.values.get(i));
      points.add(String.format(Locale.ROOT, "%.1f,%.1f", x, y(values[i])));
      add(
          "<circle cx='%.1f' cy='%.1f' r='3.5' fill='%s'><title>%.2f</title></circle>",
          x, y(values[i]), colour, values[i]);
    }
    add(
        "<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>",
        String.join(" ", points), colour);
    add(
        "<text x='%d' y='%.1f' dy='4' fill='%s'>%s</text>",
        RIGHT + 8, y(values[values.length - 1]), colour, policy);
  }

  private double x(double value) {
    double first = sweep.values.get(0);
    return LEFT
        + (RIGHT - LEFT) * (value - first) / (sweep.values.get(sweep.values.size() - 1) - first);
  }

  private double y(double gain) {
    return BOTTOM - (BOTTOM - TOP) * (gain / tick - lowestTick) / (highestTick - lowestTick);
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not on the class path.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values));
  }
}
