package org.vendplan.cli.wholestack;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.vendplan.domain.event.FieldReported;
import org.vendplan.domain.event.RoutesBuilt;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.formats.json.EventEnvelope;

/** An operation as another program on the same Kafka broker sees it. */
record OperationTopics(String broker, String operation) {
  void sendReport(String eventId, FieldReport report) {
    var event = new FieldReported(eventId, operation, report);
    Map<String, Object> settings = Map.of("bootstrap.servers", broker);
    try (var producer =
        new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
      producer.send(
          new ProducerRecord<>("field-reports", event.key(), EventEnvelope.wrap(event).get(0)));
    }
  }

  /** The day of each edition of issued routes. An event that was sent twice counts once. */
  Collection<Integer> routedDays() {
    Map<String, Integer> dayByEvent = new HashMap<>();
    Map<String, Object> settings =
        Map.of("bootstrap.servers", broker, "auto.offset.reset", "earliest");
    try (var consumer =
        new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
      consumer.assign(
          consumer.partitionsFor("routes").stream()
              .map(partition -> new TopicPartition("routes", partition.partition()))
              .toList());
      Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
      while (ends.keySet().stream().anyMatch(part -> consumer.position(part) < ends.get(part))) {
        for (var record : consumer.poll(Duration.ofMillis(200))) {
          if (record.key().startsWith("real:" + operation + "/")) {
            RoutesBuilt routes = EventEnvelope.read(record.value()).open(RoutesBuilt.class);
            dayByEvent.put(routes.identity(), routes.day());
          }
        }
      }
    }
    return dayByEvent.values();
  }
}
