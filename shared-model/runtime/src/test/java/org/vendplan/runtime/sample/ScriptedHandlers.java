package org.vendplan.runtime.sample;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.vendplan.domain.event.Event;
import org.vendplan.domain.event.RunEnded;
import org.vendplan.domain.event.SearchRequested;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;

/**
 * A quick handler for {@link RunEnded} and a slow one for {@link SearchRequested}. Each counts its
 * event in a {@link SampleRow}, and then does what a test has scripted for the event's key.
 */
@Singleton
public class ScriptedHandlers {
  private final Map<String, Consumer<Transaction>> scripts = new ConcurrentHashMap<>();

  public void on(String key, Consumer<Transaction> script) {
    scripts.put(key, script);
  }

  public void failOn(String key, RuntimeException failure) {
    on(
        key,
        tx -> {
          throw failure;
        });
  }

  private void handle(Event event, Transaction tx) {
    tx.execute(
        "insert into sample_row values ($1, 1) on conflict (id) do update set units ="
            + " sample_row.units + 1",
        event.key());
    scripts.getOrDefault(event.key(), unused -> {}).accept(tx);
  }

  @Singleton
  static class QuickHandler implements EventHandler<RunEnded> {
    @Inject ScriptedHandlers scripted;

    @Override
    public void handle(RunEnded event, Transaction tx) {
      scripted.handle(event, tx);
    }

    @Override
    public boolean wants(String key) {
      return !key.equals("unwanted");
    }
  }

  @Singleton
  static class SlowHandler implements EventHandler<SearchRequested> {
    @Inject ScriptedHandlers scripted;

    @Override
    public void handle(SearchRequested event, Transaction tx) {
      scripted.handle(event, tx);
    }

    @Override
    public boolean isSlow() {
      return true;
    }
  }
}
