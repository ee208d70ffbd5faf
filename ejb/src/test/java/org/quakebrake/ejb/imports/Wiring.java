package org.quakebrake.ejb.imports;

import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quakebrake.ejb.node.MonotonicClock;
import org.quakebrake.ejb.node.Stopwatch;

/** One node's beans on one entity manager, so that their queries can run on each database. */
final class Wiring {
  private final EntityManager entities;
  private final Map<Class<?>, Object> beans = new LinkedHashMap<>();

  Wiring(EntityManager entities) {
    this.entities = entities;
    beans.put(Clock.class, Clock.systemUTC());
    MonotonicClock monotonic = System::nanoTime;
    beans.put(MonotonicClock.class, monotonic);
  }

  <T> T get(Class<T> type) {
    try {
      if (type == Stopwatch.class) {
        return type.cast(new Stopwatch(get(MonotonicClock.class)));
      }
      if (!beans.containsKey(type)) {
        Constructor<T> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        T bean = constructor.newInstance();
        beans.put(type, bean);
        for (Field field : type.getDeclaredFields()) {
          field.setAccessible(true);
          if (field.isAnnotationPresent(PersistenceContext.class)) {
            field.set(bean, entities);
          } else if (field.isAnnotationPresent(Inject.class)) {
            field.set(bean, field.getType() == Event.class ? events() : get(field.getType()));
          }
        }
      }
      return type.cast(beans.get(type));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private Object events() {
    return Proxy.newProxyInstance(
        getClass().getClassLoader(),
        new Class<?>[] {Event.class},
        (proxy, fire, arguments) -> {
          entities.flush();
          entities.clear();
          for (Object bean : List.copyOf(beans.values())) {
            for (Method method : bean.getClass().getDeclaredMethods()) {
              if (method.getParameterCount() == 1
                  && method.getParameters()[0].isAnnotationPresent(Observes.class)
                  && method.getParameterTypes()[0].isInstance(arguments[0])) {
                method.setAccessible(true);
                method.invoke(bean, arguments);
              }
            }
          }
          return null;
        });
  }
}
