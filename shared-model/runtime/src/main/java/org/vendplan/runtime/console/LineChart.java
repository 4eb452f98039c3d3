package org.vendplan.runtime.console;

import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.vendplan.formats.value.NumberFormats;

/**
 * A line chart. Positions are in percent, so that it fits any width and its text keeps its size.
 */
public record LineChart(
    String label, List<DrawnLine> lines, List<AxisTick> xTicks, List<AxisTick> yTicks) {
  /** The values of one line. {@code style} is its CSS classes. */
  public record DataSeries(String name, String style, double[] x, double[] y) {}

  /** A series as the points of an SVG polyline. */
  public record DrawnLine(String name, String style, String points) {}

  /** A label on an axis. */
  public record AxisTick(String at, String text) {}

  /** The horizontal axis has ticks at whole numbers only, and the vertical one includes 0. */
  public static LineChart of(
      String label,
      List<DataSeries> allSeries,
      double from,
      double to,
      IntFunction<String> xLabel,
      DoubleFunction<String> yLabel) {
    DoubleStream values = allSeries.stream().flatMapToDouble(series -> Arrays.stream(series.y));
    var range = DoubleStream.concat(DoubleStream.of(0, 1), values).summaryStatistics();
    double yStep = roundStep((range.getMax() - range.getMin()) / 4);
    double top = Math.ceil(range.getMax() / yStep) * yStep;
    double bottom = Math.floor(range.getMin() / yStep) * yStep;
    double end = Math.max(to, from + 1);
    int xStep = (int) Math.max(1, roundStep((end - from) / 5));
    var chart = new LineChart(label, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (DataSeries series : allSeries) {
      var points = new StringJoiner(" ");
      for (int i = 0; i < series.x.length; i++) {
        points.add(position(series.x[i], from, end) + "," + position(series.y[i], top, bottom));
      }
      if (series.x.length > 0) {
        chart.lines.add(new DrawnLine(series.name, series.style, points.toString()));
      }
    }
    for (int x = (int) Math.ceil(from / xStep) * xStep; x <= end; x += xStep) {
      chart.xTicks.add(new AxisTick(position(x, from, end), xLabel.apply(x)));
    }
    for (int i = 0; i <= (int) Math.round((top - bottom) / yStep); i++) {
      double y = bottom + i * yStep;
      chart.yTicks.add(new AxisTick(position(y, top, bottom), yLabel.apply(y)));
    }
    return chart;
  }

  /** Percent of the way from one end to the other. */
  public static String position(double value, double from, double to) {
    return NumberFormats.fixed(100 * (value - from) / (to - from), 2);
  }

  /** Such as 12K, for an axis. */
  public static String compact(double value) {
    var format = NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.SHORT);
    format.setMaximumFractionDigits(1);
    return format.format(value);
  }

  /** Rounds up to 1, 2 or 5 times a power of ten. */
  private static double roundStep(double minimum) {
    double power = Math.pow(10, Math.floor(Math.log10(minimum)));
    DoubleStream steps = DoubleStream.of(power, 2 * power, 5 * power, 10 * power);
    return steps.filter(step -> step >= minimum).findFirst().orElse(minimum);
  }
}
