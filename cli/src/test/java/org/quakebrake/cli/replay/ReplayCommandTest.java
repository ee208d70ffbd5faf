package org.quakebrake.cli.replay;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.input.BadInputException;

class ReplayCommandTest {
  @Test
  void safetyRule8OnlyAnExerciseServerAcceptsAReplay() {
    Heartbeat actual = new Heartbeat(Instant.EPOCH, 0, List.of(), List.of(), Status.ACTUAL);

    assertThatThrownBy(() -> ReplayCommand.requireExercise("home", actual))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("serve --exercise");
  }
}
