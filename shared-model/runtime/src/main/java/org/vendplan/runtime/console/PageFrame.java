package org.vendplan.runtime.console;

import static org.vendplan.runtime.console.DisplayFormats.url;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the shared layout needs to know of a page.
 *
 * @param tab the navigation tab to mark as current
 * @param operation the operation's name; empty on a page that belongs to none
 * @param network the id of the operation's network
 * @param live whether the page is waiting for something, and so refreshes itself
 * @param version the operation's, which the page's forms name; null where they change nothing of it
 */
public record PageFrame(
    String title,
    String tab,
    String operation,
    String network,
    boolean live,
    @Nullable Integer version) {
  public PageFrame(String title, String tab, String operation, String network, boolean live) {
    this(title, tab, operation, network, live, null);
  }

  public static PageFrame of(String title) {
    return new PageFrame(title, "", "", "", false);
  }

  /** A link in the navigation bar. */
  public record NavigationTab(String name, String address, boolean current) {}

  public List<NavigationTab> tabs() {
    return Stream.of("Network", "Today", "Driver", "Records", "Compare", "Ledger", "Accounts")
        .map(name -> new NavigationTab(name, addressOf(name), name.equals(tab)))
        .toList();
  }

  private String addressOf(String tabName) {
    String page = tabName.toLowerCase(Locale.ROOT);
    return page.equals("compare") || page.equals("ledger")
        ? "/simulation/console/"
            + page
            + "?operation="
            + url(operation)
            + "&network="
            + url(network)
        : operationAddress(operation) + "/" + page;
  }

  /** The path below which allocation serves an operation's pages. */
  public static String operationAddress(String operation) {
    return "/allocation/console/" + url(operation);
  }
}
