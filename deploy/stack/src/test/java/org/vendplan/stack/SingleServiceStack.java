package org.vendplan.stack;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.vendplan.domain.event.DeadLetter;
import org.vendplan.domain.event.Event;
import org.vendplan.domain.event.Topic;
import org.vendplan.formats.json.EventEnvelope;

/** One packaged service on a real broker and database. A test plays the other services. */
public final class SingleServiceStack implements AutoCloseable {
  private final RunningStack stack;
  private final KafkaProducer<String, String> producer;
  private final KafkaConsumer<String, String> consumer;
  private final Map<Topic, List<String>> received = new EnumMap<>(Topic.class);

  public SingleServiceStack(Path home, String service) throws Exception {
    this(home, service, Map.of());
  }

  public SingleServiceStack(Path home, String service, Map<String, String> variables)
      throws Exception {
    stack = new RunningStack(new StackHome(home), Path.of(System.getProperty("vendplan.root")));
    stack.start(List.of(service), variables);
    Map<String, Object> settings =
        Map.of("bootstrap.servers", stack.status().kafka(), "auto.offset.reset", "earliest");
    producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
    consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
    consumer.assign(
        Arrays.stream(Topic.values())
            .flatMap(topic -> consumer.partitionsFor(topic.toString()).stream())
            .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
            .toList());
  }

  public String url() {
    return stack.status().url();
  }

  /** The service's own address, behind the gateway. */
  public String directUrl() {
    return stack.status().services().get(0).url();
  }

  /** Connects to the service's database as the superuser. */
  public Connection database(String service) throws SQLException {
    return ReplicatedTestStack.connect(stack.connectionVariables(service));
  }

  public void send(Event event) {
    EventEnvelope.wrap(event)
        .forEach(value -> send(Topic.of(event.getClass()), event.key(), value));
  }

  public void send(Topic topic, String key, String value) {
    producer.send(new ProducerRecord<>(topic.toString(), key, value));
    producer.flush();
  }

  /** Every event of the type so far, repeats included. */
  public <E extends Event> List<E> events(Class<E> type) {
    consumer
        .poll(Duration.ofMillis(100))
        .forEach(
            record ->
                received
                    .computeIfAbsent(Topic.named(record.topic()), topic -> new ArrayList<>())
                    .add(record.value()));
    return received.getOrDefault(Topic.of(type), List.of()).stream()
        .map(EventEnvelope::read)
        .filter(envelope -> envelope.part() == null)
        .map(envelope -> envelope.open(type))
        .toList();
  }

  public <E extends Event> E awaitEvent(Class<E> type, Predicate<E> wanted) {
    for (long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
        deadline - System.nanoTime() > 0; ) {
      Optional<E> found = events(type).stream().filter(wanted).findFirst();
      if (found.isPresent()) {
        return found.get();
      }
    }
    throw new AssertionError(
        "no such " + type.getSimpleName() + " came; dead letters: " + events(DeadLetter.class));
  }

  /** Kills the service outright, and starts it again. */
  public void killAndRestart() throws Exception {
    ProcessHandle process = ProcessHandle.of(stack.status().services().get(0).pid()).orElseThrow();
    process.destroyForcibly();
    while (!stack.supervise()) {
      LockSupport.parkNanos(50_000_000);
    }
  }

  @Override
  public void close() throws Exception {
    producer.close();
    consumer.close();
    stack.close();
  }
}
