package org.quakebrake.ejb.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.engine.Recovered;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;
import org.quakebrake.ejb.alert.AlertFilter;
import org.quakebrake.ejb.alert.Alerts;
import org.quakebrake.ejb.audit.AuditEntry;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.audit.AuditSearch;
import org.quakebrake.ejb.control.Holds;
import org.quakebrake.ejb.control.Orders;
import org.quakebrake.ejb.storage.TestDatabase;
import org.quakebrake.formats.input.Json;

/** The journal's entries on both databases. */
class JournalStoreTest {
  private static final Instant T0 = Instant.parse("2026-03-10T02:00:01.240Z");
  private static final Evidence EVIDENCE =
      Evidence.of("stop.estimate").with("magnitude", 6.5).with("note", "福島 'x' \\ %");

  private final Hold shaken = hold("shaken", "a~b", null);
  private final Hold owing =
      hold(
          "owing",
          "b~c",
          new Lift(T0.plusSeconds(9), ReleaseReason.NO_TRAINS, EVIDENCE, null, null, true));
  private final Hold needless =
      hold(
          "needless",
          "c~d",
          new Lift(T0.plusSeconds(30), ReleaseReason.NOISE, EVIDENCE, null, null, false));
  private final Delivery acknowledged =
      new Delivery(order(1, Order.Kind.STOP, "a~b"), T0, T0.plusMillis(20));
  private final Delivery unsent = new Delivery(order(3, Order.Kind.RELEASE, "c~d"), null, null);

  private final List<JournalLine> lines =
      numbered(
          new Entry.OfAlert(alert(5.9, 0)),
          new Entry.OfHold(shaken),
          new Entry.OfOrder(new Delivery(acknowledged.order(), T0, null)),
          new Entry.OfHold(hold("needless", "c~d", null)),
          new Entry.OfOrder(new Delivery(order(2, Order.Kind.STOP, "c~d"), T0, null)),
          new Entry.OfOrder(acknowledged),
          new Entry.OfAlert(alert(6.5, 2)),
          new Entry.OfHold(owing),
          new Entry.OfHold(needless),
          new Entry.OfOrder(unsent),
          new Entry.OfAction(
              T0,
              new Action(
                  "action",
                  Action.Kind.RELEASE,
                  "a~b",
                  "sato",
                  "Looks fine",
                  List.of(),
                  null,
                  null,
                  List.of()),
              Action.Outcome.CROSSED_A_STOP));

  @ParameterizedTest
  @EnumSource
  void entriesThatComeTwiceAndInAnyOrderGiveTheSameRecovery(TestDatabase database) {
    for (int seed = 0; seed < 5; seed++) {
      List<JournalLine> delivered = new ArrayList<>(lines);
      delivered.addAll(lines);
      Collections.shuffle(delivered, new Random(seed));
      database.run(
          beans -> {
            JournalStore records = beans.get(JournalStore.class);
            for (List<JournalLine> batch :
                List.of(delivered.subList(0, 9), delivered.subList(9, delivered.size()))) {
              records.store(
                  Json.read("queue", Json.write(new Batch(batch, List.of())), Batch.class).lines());
              beans.settle();
            }

            assertThat(records.recover())
                .isEqualTo(
                    new JournalStore.Recovery(
                        new Recovered(
                            List.of(alert(6.5, 2)),
                            List.of(shaken, owing),
                            List.of(acknowledged, unsent),
                            false),
                        10));
            assertThat(beans.get(AuditLog.class).find(AuditSearch.ofActions("segment."), 0, 10))
                .containsExactly(
                    new AuditEntry(
                        T0,
                        "sato",
                        "segment.release",
                        "a~b",
                        "Refused (crossed_a_stop): Looks fine"));
          });
    }
  }

  @ParameterizedTest
  @EnumSource
  void aThinnedBatchKeepsEveryEstimateAndTheWholeNewestAlert(TestDatabase database) {
    Batch thin = new Batch(lines, List.of()).thinned();
    assertThat(Json.write(thin).length())
        .isLessThan(Json.write(new Batch(lines, List.of())).length());
    assertThat(thin.waitingReleases()).containsExactly(unsent.order().id());

    database.run(
        beans -> {
          beans.get(JournalStore.class).store(thin.lines());
          beans.settle();

          Alerts alerts = beans.get(Alerts.class);
          assertThat(alerts.estimates("quake"))
              .containsExactly(alert(5.9, 0).estimate(), alert(6.5, 2).estimate());
          assertThat(alerts.find("quake")).contains(alert(6.5, 2));
        });
  }

  @ParameterizedTest
  @EnumSource
  void theRecordIsFoundByTimeSegmentStateAndReason(TestDatabase database) {
    database.run(
        beans -> {
          beans.get(JournalStore.class).store(lines);
          beans.settle();
          Alerts alerts = beans.get(Alerts.class);

          assertThat(
                  alerts.search(
                      new AlertFilter(
                          T0,
                          T0.plusSeconds(1),
                          List.of("x", "c~d"),
                          Alert.State.ACTIVE,
                          ReleaseReason.NOISE),
                      0,
                      10))
              .hasSize(1);
          assertThat(
                  List.of(
                      new AlertFilter(T0.plusMillis(1), null, null, null, null),
                      new AlertFilter(null, T0, null, null, null),
                      new AlertFilter(null, null, List.of("x' or '1'='1"), null, null),
                      new AlertFilter(null, null, List.of(), null, null),
                      new AlertFilter(null, null, null, Alert.State.CLOSED, null),
                      new AlertFilter(null, null, null, null, ReleaseReason.WEAK_SHAKING)))
              .allSatisfy(filter -> assertThat(alerts.count(filter)).isZero());
          assertThat(beans.get(Holds.class).during(T0.plusSeconds(10), T0.plusSeconds(60)))
              .containsExactly(shaken, needless);
          assertThat(beans.get(Orders.class).search("c~d", "quake", 0, 1)).containsExactly(unsent);
        });
  }

  @ParameterizedTest
  @EnumSource
  void anOverruleIsAuditedAsOneWithWhatItOverruled(TestDatabase database) {
    Action overrule =
        new Action(
            "overrule",
            Action.Kind.OVERRULE,
            "a~b",
            "sato",
            "A train must leave the bridge",
            List.of(),
            null,
            7L,
            List.of(Objection.Kind.SHAKING_EXPECTED, Objection.Kind.STRONG_UNMEASURED));
    database.run(
        beans -> {
          beans
              .get(JournalStore.class)
              .store(numbered(new Entry.OfAction(T0, overrule, Action.Outcome.DONE)));

          assertThat(
                  beans.get(AuditLog.class).find(AuditSearch.ofActions("segment.overrule"), 0, 9))
              .extracting(AuditEntry::detail)
              .containsExactly(
                  "A train must leave the bridge | Overruled: a wave is still on its way;"
                      + " the limit was predicted, and nothing measured less");
        });
  }

  @ParameterizedTest
  @EnumSource
  void anActionThatTheFirstReleaseQueuedIsStillAudited(TestDatabase database) {
    String queued =
        """
        {"lines":[{"revision":1,"entry":{"type":"action","at":"2026-03-10T02:00:01.240Z","action":{"id":"old",
        "kind":"release","segment":"a~b","by":"sato","note":"Clear","seen_holds":["h"],"inspection":"Walked"},
        "outcome":"done"}}],"marks":[]}""";
    database.run(
        beans -> {
          beans.get(JournalStore.class).store(Json.read("queue", queued, Batch.class).lines());

          assertThat(beans.get(AuditLog.class).find(AuditSearch.ofActions("segment."), 0, 9))
              .containsExactly(
                  new AuditEntry(
                      T0, "sato", "segment.release", "a~b", "Clear | Inspection: Walked"));
        });
  }

  private static Alert alert(double magnitude, int seconds) {
    Instant at = T0.plusSeconds(seconds);
    SourceEstimate estimate =
        new SourceEstimate(
            at, T0.minusSeconds(8), new Position(37.7, 141.7), 55, magnitude, 12, 0.3, 1);
    Detection pick =
        new Detection(
            "FKS001",
            at,
            T0.minusSeconds(1),
            Detection.Verdict.EARTHQUAKE,
            null,
            55,
            null,
            List.of());
    return new Alert(
        "quake",
        T0,
        at,
        Alert.State.ACTIVE,
        estimate,
        80,
        List.of(pick),
        null,
        List.of(),
        null,
        null,
        null);
  }

  private static Hold hold(String id, String segment, Lift lift) {
    return new Hold(
        id,
        segment,
        "quake",
        StopReason.P_WAVE_ESTIMATE,
        T0,
        EVIDENCE,
        T0.plusSeconds(7),
        60.0,
        null,
        false,
        List.of(),
        lift);
  }

  private static Order order(long number, Order.Kind kind, String segment) {
    return new Order(
        "order-" + number,
        T0.toEpochMilli() * 1000 + number,
        kind,
        segment,
        "NOISE",
        "quake",
        T0,
        Status.EXERCISE);
  }

  private static List<JournalLine> numbered(Entry... entries) {
    return IntStream.range(0, entries.length)
        .mapToObj(index -> new JournalLine(index + 1, entries[index]))
        .toList();
  }
}
