package org.quakebrake.formats.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.alert.AffectedTrain;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.warning.Warning;

class JsonTest {
  private final Random random = new Random(1);

  /** Fails when a new field or a new kind of message has no spelling. */
  @ParameterizedTest
  @ValueSource(
      classes = {Entry.class, Observation.class, Situation.class, Heartbeat.class, Warning.class})
  void everyMessageOfTheEngineReadsBackAsItWasWritten(Class<?> message)
      throws ReflectiveOperationException {
    for (int round = 0; round < 100; round++) {
      Object sent = any(message);

      assertThat(Json.read("the queue", Json.write(sent), message)).isEqualTo(sent);
    }
  }

  @Test
  void storedNamesStayAsTheyWereReleased() {
    assertThat(
            Json.write(new Entry.OfHypocentre("a", new Hypocentre(Instant.EPOCH, 1, 2, 3.0, 4.0))))
        .startsWith("{\"type\":\"hypocentre\",\"alert\":\"a\",");
    assertThat(Json.write(new AffectedTrain("t", "n", "s", new Position(1, 2), 3, 4, 5)))
        .endsWith("\"speed_km_h\":3.0,\"seconds_to_s\":4.0,\"speed_at_s_km_h\":5.0}");
    assertThat(Json.write(Status.EXERCISE)).isEqualTo("\"exercise\"");
  }

  private Object any(Type type) throws ReflectiveOperationException {
    if (type instanceof ParameterizedType generic) {
      Type[] of = generic.getActualTypeArguments();
      return generic.getRawType() == Map.class
          ? Map.of(any(of[0]), any(of[1]))
          : generic.getRawType() == Set.class ? Set.of(any(of[0])) : List.of(any(of[0]));
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isEnum()) {
      return oneOf(plain.getEnumConstants());
    }
    if (plain.isSealed()) {
      return any(oneOf(plain.getPermittedSubclasses()));
    }
    if (plain.isRecord()) {
      return anyRecord(plain);
    }
    return switch (plain.getSimpleName()) {
      case "String", "Object" -> "text" + random.nextInt(100);
      case "boolean", "Boolean" -> random.nextBoolean();
      case "int", "Integer" -> 5 + random.nextInt(100);
      case "long", "Long" -> 1L + random.nextInt(100);
      case "double", "Double" -> random.nextDouble();
      case "Instant" ->
          Instant.ofEpochSecond(random.nextInt(1 << 30), 1000L * random.nextInt(1000));
      case "Duration" -> Duration.ofMillis(random.nextInt(100_000));
      default -> throw new AssertionError("no sample of " + type);
    };
  }

  private Object anyRecord(Class<?> type) throws ReflectiveOperationException {
    RecordComponent[] fields = type.getRecordComponents();
    List<Object> values = new ArrayList<>();
    for (RecordComponent field : fields) {
      values.add(any(field.getGenericType()));
    }
    Constructor<?> canonical =
        type.getDeclaredConstructor(
            Arrays.stream(fields).map(RecordComponent::getType).toArray(Class<?>[]::new));
    return canonical.newInstance(values.toArray());
  }

  private <T> T oneOf(T[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
