package org.vendplan.runtime.console;

import java.text.NumberFormat;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vendplan.formats.value.NumberFormats;

/**
 * A line chart, with positions in percent so that it fits any width and its text keeps its size.
 */
public record LineChart(
    String label, List<DrawnLine> lines, List<AxisTick> across, List<AxisTick> up) {
  /** A series as it is given. {@code style} is its CSS classes. */
  public record DataSeries(String name, String style, double[] x, double[] y) {}

  /** A series as it is drawn. */
  public record DrawnLine(String name, String style, String points) {}

  /** A label on an axis. */
  public record AxisTick(String at, String text) {}

  /** The horizontal axis has ticks at whole numbers only, and the vertical one includes 0. */
  public static LineChart of(
      String label,
      List<DataSeries> series,
      double from,
      double to,
      IntFunction<String> acrossText,
      DoubleFunction<String> upText) {
    DoubleSummaryStatistics values =
        DoubleStream.concat(
                DoubleStream.of(0, 1), series.stream().flatMapToDouble(own -> Arrays.stream(own.y)))
            .summaryStatistics();
    double step = roundStep((values.getMax() - values.getMin()) / 4);
    double top = Math.ceil(values.getMax() / step) * step;
    double bottom = Math.floor(values.getMin() / step) * step;
    double end = Math.max(to, from + 1);
    int stride = (int) Math.max(1, roundStep((end - from) / 5));
    return new LineChart(
        label,
        series.stream()
            .filter(own -> own.x.length > 0)
            .map(
                own ->
                    new DrawnLine(
                        own.name,
                        own.style,
                        IntStream.range(0, own.x.length)
                            .mapToObj(
                                i ->
                                    position(own.x[i], from, end)
                                        + ","
                                        + position(own.y[i], top, bottom))
                            .collect(Collectors.joining(" "))))
            .toList(),
        IntStream.iterate((int) Math.ceil(from / stride) * stride, x -> x <= end, x -> x + stride)
            .mapToObj(x -> new AxisTick(position(x, from, end), acrossText.apply(x)))
            .toList(),
        IntStream.rangeClosed(0, (int) Math.round((top - bottom) / step))
            .mapToDouble(i -> bottom + i * step)
            .mapToObj(y -> new AxisTick(position(y, top, bottom), upText.apply(y)))
            .toList());
  }

  /** Percent of the way from one end to the other. */
  public static String position(double value, double from, double to) {
    return NumberFormats.fixed(100 * (value - from) / (to - from), 2);
  }

  /** Such as 12k, for an axis. */
  public static String compact(double value) {
    NumberFormat format =
        NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.SHORT);
    format.setMaximumFractionDigits(1);
    return format.format(value);
  }

  private static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 5, 10)
        .map(factor -> factor * power)
        .filter(step -> step >= least)
        .findFirst()
        .orElse(least);
  }
}
