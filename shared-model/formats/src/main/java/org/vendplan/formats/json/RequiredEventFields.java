package org.vendplan.formats.json;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.Trial;

/** Refuses an event that lacks a field, with that field's name. */
final class RequiredEventFields {
  private static final ClassValue<List<Method>> REQUIRED =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          return Arrays.stream(type.getRecordComponents())
              .filter(
                  field ->
                      !field.getType().isPrimitive()
                          && !field.getAnnotatedType().isAnnotationPresent(Nullable.class))
              .map(RecordComponent::getAccessor)
              .toList();
        }
      };

  private RequiredEventFields() {}

  /** Looks at the event's own fields, and at those that name its job. */
  static <T> T checked(T event) {
    for (Method field : REQUIRED.get(event.getClass())) {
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
        checked(value);
      }
    }
    return event;
  }
}
