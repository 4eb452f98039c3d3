package org.vendplan.runtime.console;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What the shared layout needs to know of a page.
 *
 * @param tab the one to mark in the navigation
 * @param operation empty outside one
 * @param network the id of the operation's network
 * @param live whether the page is waiting for something, and so keeps itself up to date
 */
public record PageFrame(String title, String tab, String operation, String network, boolean live) {
  public static PageFrame of(String title) {
    return new PageFrame(title, "", "", "", false);
  }

  /** A link of the navigation. */
  public record NavigationTab(String name, String address, boolean current) {}

  public List<NavigationTab> tabs() {
    String own = operationAddress(operation) + "/";
    String query =
        "?operation=" + DisplayFormats.url(operation) + "&network=" + DisplayFormats.url(network);
    return Stream.of("Network", "Today", "Driver", "Records", "Compare", "Ledger")
        .map(
            name -> {
              String page = name.toLowerCase(Locale.ROOT);
              return new NavigationTab(
                  name,
                  name.equals("Compare") || name.equals("Ledger")
                      ? "/simulation/console/" + page + query
                      : own + page,
                  name.equals(tab));
            })
        .toList();
  }

  /** Below which allocation has an operation's pages. */
  public static String operationAddress(String operation) {
    return "/allocation/console/" + DisplayFormats.url(operation);
  }
}
