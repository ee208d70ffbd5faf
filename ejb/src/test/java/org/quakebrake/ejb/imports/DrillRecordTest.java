package org.quakebrake.ejb.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quakebrake.analysis.drill.Drill;
import org.quakebrake.analysis.drill.DrillFault;
import org.quakebrake.analysis.drill.DrillPlan;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.shaking.ShakingMap;
import org.quakebrake.core.shaking.SiteAmplification;
import org.quakebrake.ejb.drill.DrillLog;
import org.quakebrake.ejb.drill.Drills;
import org.quakebrake.ejb.journal.JournalLine;
import org.quakebrake.ejb.journal.JournalStore;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.shaking.ShakingMaps;
import org.quakebrake.ejb.storage.TestDatabase;

/** What a drill leaves in the database, on both kinds. */
class DrillRecordTest extends ReferenceFixture {
  private static final Instant START = Instant.parse("2026-03-10T02:00:00Z");
  private static final Drill DRILL =
      new Drill(
          "d",
          "ada",
          "7,38,141,20",
          null,
          List.of(DrillFault.parse("silent:福島@1@20"), DrillFault.parse("aftershock:6@90")),
          false,
          -3600,
          START,
          START.plusSeconds(1),
          START.plusSeconds(200),
          null,
          null);

  @ParameterizedTest
  @EnumSource(TestDatabase.class)
  void aDrillTeachesNeitherTheHistoryNorTheSiteTerms(TestDatabase database) {
    database.run(
        beans -> {
          Wiring node = started(beans);
          DrillLog log = node.get(DrillLog.class);
          log.add(DRILL);
          beans.settle();
          assertThat(log.running()).contains(DRILL);
          log.end("d", START.plusSeconds(300), "ada");

          node.get(JournalStore.class).store(earthquake("made-up", START.plusSeconds(1)));
          node.get(JournalStore.class).store(earthquake("real", START.plusSeconds(400)));

          ReferenceData read = started(beans).get(ReferenceData.class);
          assertThat(log.running()).isEmpty();
          assertThat(log.list(0, 5)).extracting(Drill::endedBy).containsExactly("ada");
          assertThat(read.history().within(SOUTH, 10))
              .extracting(Hypocentre::time)
              .containsExactly(START.plusSeconds(400));
          assertThat(read.sites())
              .extracting("learnt")
              .isEqualTo(Map.of("real", new SiteAmplification.Learnt(0.3, 1)));
          assertThat(node.get(ShakingMaps.class).of("made-up")).isPresent();
        });
  }

  @ParameterizedTest
  @EnumSource(TestDatabase.class)
  void anActualServerRefusesEveryStepOfADrill(TestDatabase database) {
    database.run(
        beans -> {
          Wiring node = started(beans);
          Drills drills = node.get(Drills.class);
          DrillPlan plan = new DrillPlan("7,38,141,20", null, null, null, 0, List.of(), false);

          assertThat(node.get(Node.class).status()).isEqualTo(Status.ACTUAL);
          for (Runnable step :
              List.<Runnable>of(
                  () -> drills.start("ada", plan),
                  () -> drills.end("ada"),
                  () -> drills.reset("ada"))) {
            assertThatThrownBy(step::run).hasMessageContaining("orders are actual");
          }
          assertThat(node.get(DrillLog.class).count()).isZero();
        });
  }

  private static List<JournalLine> earthquake(String id, Instant origin) {
    ShakingMap map =
        new ShakingMap(
            id,
            origin.plusSeconds(100),
            null,
            List.of(),
            List.of(new ShakingMap.StationPeak(id, 60, true, 0.3)));
    return List.of(
        new JournalLine(1, new Entry.OfHypocentre(id, new Hypocentre(origin, 38, 140, 20.0, 7.0))),
        new JournalLine(2, new Entry.OfShaking(map)));
  }
}
