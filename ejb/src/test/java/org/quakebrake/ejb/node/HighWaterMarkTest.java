package org.quakebrake.ejb.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HighWaterMarkTest {
  private static final Instant NOON = Instant.parse("2026-03-10T12:00:00Z");

  @TempDir Path folder;

  @Test
  void aStartWithTheClockSetBackGoesOnAboveWhatWasNumberedAfterTheLastWrite() {
    start(NOON).keepAhead();

    assertThat(start(NOON.minusSeconds(86_400)).takeOver())
        .isGreaterThan(micros(NOON.plusSeconds(30)));
  }

  @Test
  void itFollowsAnotherNodesFasterClockAndNeverFallsOverManyStarts() {
    HighWaterMark first = start(NOON);
    long used = micros(NOON.plusSeconds(86_400));
    first.saw(used);
    first.keepAhead();

    for (int run = 1; run < 5; run++) {
      HighWaterMark next = start(NOON.minusSeconds(run));
      long after = next.takeOver();
      assertThat(after).isGreaterThan(used);
      used = after + 1000;
      next.saw(used);
      next.keepAhead();
    }
  }

  @Test
  void aDamagedFileStopsNothingAndIsReplaced() throws IOException {
    Files.writeString(folder.resolve(HighWaterMark.FILE_NAME), "not a number, and much longer");
    HighWaterMark mark = start(NOON);

    assertThat(mark.takeOver()).isZero();
    mark.keepAhead();
    assertThat(start(NOON).highest()).isEqualTo(micros(NOON) + HighWaterMark.LEAD);
  }

  private HighWaterMark start(Instant now) {
    HighWaterMark mark = new HighWaterMark();
    mark.clock = Clock.fixed(now, ZoneOffset.UTC);
    mark.node =
        new Node() {
          @Override
          public Path home() {
            return folder;
          }
        };
    mark.read();
    return mark;
  }

  private static long micros(Instant time) {
    return ChronoUnit.MICROS.between(Instant.EPOCH, time);
  }
}
