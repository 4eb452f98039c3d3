package org.vendplan.formats.json;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.Trial;

/** Refuses an event that lacks a field which is not nullable, and names that field. */
final class RequiredEventFields {
  private static final Map<Class<?>, List<Method>> ACCESSORS = new ConcurrentHashMap<>();

  private RequiredEventFields() {}

  /** Checks the event's own fields, and those inside the id of its job. */
  static <T> T check(T event) {
    for (Method field : ACCESSORS.computeIfAbsent(event.getClass(), RequiredEventFields::find)) {
      Object value;
      try {
        value = field.invoke(event);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
      if (value == null) {
        throw new IllegalArgumentException("the event has no '" + field.getName() + "'");
      }
      if (value instanceof Trial || value instanceof PlanId) {
        check(value);
      }
    }
    return event;
  }

  private static List<Method> find(Class<?> type) {
    return Arrays.stream(type.getRecordComponents())
        .filter(field -> !field.getType().isPrimitive())
        .filter(field -> !field.getAnnotatedType().isAnnotationPresent(Nullable.class))
        .map(RecordComponent::getAccessor)
        .toList();
  }
}
