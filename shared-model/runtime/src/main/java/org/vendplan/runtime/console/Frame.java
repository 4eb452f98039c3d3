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
public record Frame(String title, String tab, String operation, String network, boolean live) {
  public static Frame of(String title) {
    return new Frame(title, "", "", "", false);
  }

  /** A link of the navigation. */
  public record Tab(String name, String address, boolean current) {}

  public List<Tab> tabs() {
    String own = address(operation) + "/";
    String query = "?operation=" + Wording.url(operation) + "&network=" + Wording.url(network);
    return Stream.of("Network", "Today", "Driver", "Records", "Compare", "Ledger")
        .map(
            name -> {
              String page = name.toLowerCase(Locale.ROOT);
              return new Tab(
                  name,
                  name.equals("Compare") || name.equals("Ledger")
                      ? "/simulation/console/" + page + query
                      : own + page,
                  name.equals(tab));
            })
        .toList();
  }

  /** Below which allocation has an operation's pages. */
  public static String address(String operation) {
    return "/allocation/console/" + Wording.url(operation);
  }
}
