package org.quakebrake.core.verification;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.verification.oracle.SafetyCheck;
import org.quakebrake.core.verification.world.RandomStorylines;

@Tag("engine")
class SimulatedHistoriesTest {
  private static final int HISTORIES = 200;

  /**
   * Later seeds that make the rarest checks, or release in a gap between two of the engine's steps.
   */
  private static final List<Long> RARE =
      List.of(282L, 326L, 372L, 1051L, 1869L, 4186L, 64892L, 66911L);

  /** Seeds in which a foreshock's picks could shrink or move the main shock. */
  private static final List<Long> MIXED_PICKS = List.of(15715L, 17185L, 26743L);

  @Test
  void everyNeededStopIsOrderedAndNoReleaseIsUnsafe() {
    HistoryBatch batch = new HistoryBatch();
    for (int seed = 1; seed <= HISTORIES; seed++) {
      batch.play(seed);
    }

    RARE.forEach(batch::play);
    MIXED_PICKS.forEach(batch::play);

    List<Long> failed = batch.failedSeeds();
    assertThat(failed).as(() -> HistoryNarrator.tell(RandomStorylines.of(failed.get(0)))).isEmpty();
    assertThat(SafetyCheck.values())
        .as("each check is made")
        .allMatch(check -> batch.historiesThatMade(check) > 0);
  }

  @Test
  void aSeedReplaysExactly() {
    for (int seed = 1; seed <= 5; seed++) {
      assertThat(HistoryRun.transcriptOf(RandomStorylines.of(seed)))
          .isEqualTo(HistoryRun.transcriptOf(RandomStorylines.of(seed)));
    }
  }

  @Test
  void theOracleSharesNoCodeWithTheEngine() {
    String[] own = {
      "org.quakebrake.core.verification.oracle", "org.quakebrake.core.verification.world"
    };

    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(own[0], own[1], "java..", "org.jspecify.annotations")
        .check(new ClassFileImporter().importPackages(own));
  }

  @Test
  void everyFixCanStillBeTakenOut() throws IOException {
    assertThat(FixRemoval.all())
        .isNotEmpty()
        .allSatisfy(removal -> assertThat(removal.faultySources()).isNotEmpty());
  }
}
