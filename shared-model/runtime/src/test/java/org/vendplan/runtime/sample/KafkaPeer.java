package org.vendplan.runtime.sample;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.domain.event.Event;
import org.vendplan.domain.event.Topic;
import org.vendplan.formats.json.EventEnvelope;

/** Plays the other services: it writes to the topics, and reads all of them. */
@Singleton
public class KafkaPeer {
  private final KafkaProducer<String, String> producer;
  private final KafkaConsumer<String, String> consumer;
  private final List<ConsumerRecord<String, String>> received = new ArrayList<>();

  KafkaPeer(@ConfigProperty(name = "vendplan.kafka") String address) {
    Map<String, Object> settings =
        Map.of("bootstrap.servers", address, "auto.offset.reset", "earliest");
    producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
    consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
    consumer.assign(
        Arrays.stream(Topic.values())
            .flatMap(topic -> consumer.partitionsFor(topic.toString()).stream())
            .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
            .toList());
  }

  public void send(Event event) {
    EventEnvelope.wrap(event)
        .forEach(value -> send(Topic.of(event.getClass()), event.key(), value));
  }

  public void send(Topic topic, String key, String value) {
    producer.send(new ProducerRecord<>(topic.toString(), key, value));
    producer.flush();
  }

  /** Every record of the topic so far, repeats included. */
  public List<ConsumerRecord<String, String>> records(Topic topic) {
    consumer.poll(Duration.ofMillis(100)).forEach(received::add);
    return received.stream().filter(record -> record.topic().equals(topic.toString())).toList();
  }

  /** Every event of the type so far that fitted into one record. */
  public <E extends Event> List<E> events(Class<E> type) {
    return records(Topic.of(type)).stream()
        .map(record -> EventEnvelope.read(record.value()))
        .filter(envelope -> envelope.part() == null)
        .map(envelope -> envelope.open(type))
        .toList();
  }

  @PreDestroy
  void close() {
    producer.close();
    consumer.close();
  }
}
