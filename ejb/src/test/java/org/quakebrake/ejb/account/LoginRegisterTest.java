package org.quakebrake.ejb.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoginRegisterTest {
  private static final Instant NOON = Instant.parse("2026-03-10T03:00:00Z");
  private static final ConsoleLogin WALL = new ConsoleLogin("id", "wall", "key", NOON, NOON, false);

  private long nanos;
  private final LoginRegister register = new LoginRegister(() -> nanos);

  @Test
  void anIdleLoginIsForgottenAndTheDatabaseDoesNotBringItBack() {
    register.change(WALL);
    pass(Duration.ofMinutes(30));
    register.learn(WALL, NOON);
    assertThat(register.find("id")).isPresent();

    pass(Duration.ofMinutes(2));
    assertThat(register.current()).isEmpty();
    register.learn(WALL, NOON);
    assertThat(register.find("id")).isEmpty();
    assertThat(register.forgotten()).containsExactly(WALL);
  }

  @Test
  void useOnAnotherNodeKeepsItAliveHere() {
    register.change(WALL);
    pass(Duration.ofMinutes(25));
    register.learn(WALL.usedAt(NOON.plusSeconds(1500)), NOON);
    pass(Duration.ofMinutes(25));

    assertThat(register.find("id")).isPresent();
  }

  @Test
  void anOutageDoesNotCountAsIdleUpToADay() {
    register.recall(List.of(WALL), NOON.plus(Duration.ofHours(25)));
    assertThat(register.find("id")).isEmpty();

    LoginRegister sooner = new LoginRegister(() -> nanos);
    sooner.recall(List.of(WALL), NOON.plus(Duration.ofHours(23)));
    assertThat(sooner.find("id")).contains(WALL);
  }

  @Test
  void nothingUndoesALogout() {
    register.learn(WALL.endedAt(NOON), NOON);
    pass(Duration.ofHours(2));
    register.learn(WALL.usedAt(NOON.plusSeconds(60)), NOON);
    register.change(WALL.usedAt(NOON.plusSeconds(120)));

    assertThat(register.find("id").orElseThrow().ended()).isTrue();
    assertThat(register.unwritten()).singleElement().matches(ConsoleLogin::ended);
  }

  private void pass(Duration time) {
    nanos += time.toNanos();
  }
}
