package org.vendplan.allocation.operation.identity;

import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.vendplan.domain.network.MachineName;
import org.vendplan.domain.network.ProductName;

/**
 * Copies a record with new names wherever it has a {@link MachineName} or {@link ProductName}.
 *
 * @param machines new names by old ones; likewise {@code products}
 */
public record Renamer(Map<String, String> machines, Map<String, String> products) {
  public boolean isEmpty() {
    return machines.isEmpty() && products.isEmpty();
  }

  public String machine(String name) {
    return machines.getOrDefault(name, name);
  }

  public String product(String name) {
    return products.getOrDefault(name, name);
  }

  public <R extends Record> R apply(R original) {
    if (isEmpty()) {
      return original;
    }
    @SuppressWarnings("unchecked") // An object's class is that of its type.
    Class<R> type = (Class<R>) original.getClass();
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
    Object[] values = new Object[components.length];
    try {
      for (int i = 0; i < values.length; i++) {
        Object value = components[i].getAccessor().invoke(original);
        values[i] = value == null ? null : renamed(value, components[i].getAnnotatedType());
      }
      return type.getConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(type + " cannot be copied", e);
    }
  }

  private Object renamed(Object value, AnnotatedType type) {
    if (value instanceof String name && type.isAnnotationPresent(MachineName.class)) {
      return machine(name);
    } else if (value instanceof String name && type.isAnnotationPresent(ProductName.class)) {
      return product(name);
    } else if (value instanceof Record nested) {
      return apply(nested);
    } else if (value instanceof Map<?, ?> map) {
      return renamedEntries(map, type);
    } else if (value instanceof Collection<?> items) {
      Collection<Object> copy = value instanceof Set ? new LinkedHashSet<>() : new ArrayList<>();
      items.forEach(item -> copy.add(renamed(item, argumentOf(type, 0))));
      return copy;
    }
    return value;
  }

  /** Where the new name is there already, left by one that has gone, the renamed entry wins. */
  private Map<Object, Object> renamedEntries(Map<?, ?> map, AnnotatedType type) {
    Map<Object, Object> copy = new LinkedHashMap<>();
    map.forEach(
        (key, value) -> {
          Object newKey = renamed(key, argumentOf(type, 0));
          if (!newKey.equals(key) || !copy.containsKey(key)) {
            copy.put(newKey, renamed(value, argumentOf(type, 1)));
          }
        });
    return copy;
  }

  private static AnnotatedType argumentOf(AnnotatedType type, int index) {
    return ((AnnotatedParameterizedType) type).getAnnotatedActualTypeArguments()[index];
  }
}
