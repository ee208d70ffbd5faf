package org.quakebrake.ejb.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import jakarta.persistence.OptimisticLockException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quakebrake.core.alert.AffectedTrain;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.Review;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.engine.Recovered;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.StationEstimate;
import org.quakebrake.core.warning.AreaForecast;
import org.quakebrake.core.warning.Warning;
import org.quakebrake.ejb.alert.AlertFilter;
import org.quakebrake.ejb.alert.Alerts;
import org.quakebrake.ejb.control.Holds;
import org.quakebrake.ejb.control.Orders;
import org.quakebrake.ejb.control.PastOrder;
import org.quakebrake.ejb.storage.TestDatabase;
import org.quakebrake.ejb.trigger.Triggers;

/** What the record gives for an alert, in whatever order its entries came. */
class AlertRecordTest {
  private static final Instant T0 = Instant.parse("2026-03-10T02:00:00Z");
  private static final Evidence EVIDENCE = Evidence.of("stop.nearby").with("gal", 61.5);
  private static final AlertFilter ALL = new AlertFilter(null, null, null, null, null);

  @ParameterizedTest
  @EnumSource
  void everyValueComesBackAsItWasJournalled(TestDatabase database) {
    Alert alert = fullAlert(List.of(pick("A", 0), pick("B", 1)));
    Hold hold = hold("h", "a~b", "full", 1, inspected(9, "Piers 12 to 40"));

    inAnyOrder(
        database,
        beans -> {
          assertThat(beans.get(Alerts.class).find("full")).contains(alert);
          assertThat(beans.get(Holds.class).ofAlert("full")).containsExactly(hold);
        },
        new Entry.OfAlert(fullAlert(List.of(pick("C", 2), pick("A", 0), pick("D", 3)))),
        new Entry.OfHold(hold("h", "a~b", "full", 1, null)),
        new Entry.OfAlert(alert),
        new Entry.OfHold(hold));
  }

  @ParameterizedTest
  @EnumSource
  void anAlertHasTheHoldsOrdersAndTriggersOfThoseMergedIntoIt(TestDatabase database) {
    inAnyOrder(
        database,
        beans -> {
          Alerts alerts = beans.get(Alerts.class);
          assertThat(alerts.search(new AlertFilter(null, null, List.of("a~b"), null, null), 0, 9))
              .extracting(Alert::id)
              .containsExactly("third");
          assertThat(beans.get(Holds.class).byAlert(alerts.search(ALL, 0, 9)).get("third"))
              .extracting(Hold::id)
              .containsExactly("early");
          assertThat(orders(beans, "third")).containsExactly(1L, 2L);
          assertThat(beans.get(Triggers.class).ofAlert("third"))
              .extracting(trigger -> trigger.detection().station())
              .containsExactly("OPENER", "OF-FIRST");
        },
        new Entry.OfTrigger(pick("OPENER", 0), null),
        new Entry.OfTrigger(pick("OF-FIRST", 1), "first"),
        new Entry.OfTrigger(pick("OPENER", 500), null),
        new Entry.OfAlert(closed("first", null)),
        new Entry.OfHold(hold("early", "a~b", "first", 1, byRule(2, false))),
        order(1, Order.Kind.STOP, "first", true),
        order(2, Order.Kind.RELEASE, "first", true),
        new Entry.OfAlert(closed("first", "second")),
        new Entry.OfAlert(closed("second", "third")),
        new Entry.OfAlert(closed("third", null, pick("OPENER", 0))));
  }

  @ParameterizedTest
  @EnumSource
  void anAlertHasTheReleaseThatEndedALaterHoldAndNoneAfterIt(TestDatabase database) {
    inAnyOrder(
        database,
        beans -> {
          assertThat(beans.get(Orders.class).ofAlert("quake"))
              .extracting(past -> past.order().sequence(), past -> past.fate(T0.plusSeconds(99), 5))
              .containsExactly(
                  tuple(1L, PastOrder.Fate.UNANSWERED),
                  tuple(20L, PastOrder.Fate.OVERTAKEN),
                  tuple(30L, PastOrder.Fate.REPLACED));
          assertThat(beans.get(Orders.class).releasesSince(T0.plusSeconds(30)))
              .extracting(past -> past.fate(T0.plusSeconds(41), 5))
              .containsExactly(PastOrder.Fate.REPLACED, PastOrder.Fate.SENT);
        },
        new Entry.OfAlert(closed("quake", null)),
        new Entry.OfHold(hold("own", "a~b", "quake", 1, byRule(10, false))),
        order(1, Order.Kind.STOP, "quake", true),
        order(20, Order.Kind.RELEASE, null, false),
        order(21, Order.Kind.STOP, "aftershock", true),
        order(30, Order.Kind.RELEASE, "aftershock", true),
        order(31, Order.Kind.STOP, null, true),
        order(40, Order.Kind.RELEASE, null, true));
  }

  @ParameterizedTest
  @EnumSource
  void recoveryHasEachHoldThatOwesAnInspectionWithItsAlert(TestDatabase database) {
    inAnyOrder(
        database,
        beans -> {
          Recovered recovered = beans.get(JournalStore.class).recover().recovered();
          assertThat(recovered.alerts()).extracting(Alert::id).containsExactly("night");
          assertThat(recovered.holds())
              .extracting(Hold::id, Hold::alert)
              .containsExactly(tuple("owing", "night"), tuple("stray", "never-stored"));
          assertThat(beans.get(Alerts.class).count(ALL)).isEqualTo(2);
          assertThat(beans.get(Holds.class).ofAlert("done"))
              .singleElement()
              .extracting(Hold::lift)
              .extracting(Lift::by, Lift::inspection, Lift::inspectionOwed)
              .containsExactly("sato", "pier\uFFFD7", false);
        },
        new Entry.OfAlert(closed("night", null)),
        new Entry.OfAlert(closed("part", "night")),
        new Entry.OfAlert(closed("done", null)),
        new Entry.OfHold(hold("owing", "a~b", "part", 1, byRule(5, true))),
        new Entry.OfHold(hold("settled", "b~c", "done", 1, byRule(5, true))),
        new Entry.OfHold(hold("settled", "b~c", "done", 1, inspected(5, "pier\0007"))),
        new Entry.OfHold(hold("stray", "c~d", "never-stored", 2, null)));
  }

  @ParameterizedTest
  @EnumSource
  void aRowThatAnotherNodeChangedMeanwhileIsNotOverwritten(TestDatabase database) {
    database.run(
        beans -> {
          Holds holds = beans.get(Holds.class);
          holds.store(hold("h", "a~b", null, 1, null), 1);
          beans
              .entities()
              .createQuery("update versioned HoldRow h set h.revision = 3")
              .executeUpdate();

          holds.store(hold("h", "a~b", null, 1, byRule(5, false)), 2);

          assertThatThrownBy(beans::settle).isInstanceOf(OptimisticLockException.class);
        });
  }

  /** Delivers the entries as they were written, then twice each in shuffled batches. */
  private static void inAnyOrder(
      TestDatabase database, Consumer<TestDatabase.Beans> check, Entry... entries) {
    List<JournalLine> lines =
        IntStream.range(0, entries.length)
            .mapToObj(i -> new JournalLine(i + 1, entries[i]))
            .toList();
    for (int seed = 0; seed < 6; seed++) {
      List<JournalLine> delivered = new ArrayList<>(lines);
      if (seed > 0) {
        delivered.addAll(lines);
        Collections.shuffle(delivered, new Random(seed));
      }
      int batch = 1 + seed * seed;
      database.run(
          beans -> {
            for (int first = 0; first < delivered.size(); first += batch) {
              beans
                  .get(JournalStore.class)
                  .store(delivered.subList(first, Math.min(delivered.size(), first + batch)));
              beans.settle();
            }
            check.accept(beans);
          });
    }
  }

  private static List<Long> orders(TestDatabase.Beans beans, String alert) {
    return beans.get(Orders.class).ofAlert(alert).stream()
        .map(past -> past.order().sequence())
        .toList();
  }

  private static Alert fullAlert(List<Detection> picks) {
    Position place = new Position(37.7, 141.7);
    return new Alert(
        "full",
        T0,
        T0.plusSeconds(4),
        Alert.State.CANCELLED,
        new SourceEstimate(T0.plusSeconds(3), T0.minusSeconds(8), place, 55, 6.4, 12, 0.3, 2),
        80,
        picks,
        new Warning(
            "20260310",
            "VXSE45",
            4,
            T0.plusSeconds(2),
            false,
            true,
            T0.minusSeconds(7),
            new Position(37.6, 141.5),
            50.0,
            6.9,
            true,
            5.5,
            List.of(new AreaForecast("250", "福島県中通り", 5.0))),
        List.of(new AffectedTrain("trip", "はやぶさ 1", "a~b", place, 300, 11, 260)),
        ReleaseReason.NOISE,
        null,
        7.7);
  }

  private static Alert closed(String id, String mergedInto, Detection... picks) {
    return new Alert(
        id,
        T0,
        T0,
        Alert.State.CLOSED,
        null,
        0,
        List.of(picks),
        null,
        List.of(),
        null,
        mergedInto,
        null);
  }

  private static Detection pick(String station, int seconds) {
    return new Detection(
        station,
        T0.plusSeconds(seconds + 3),
        T0.plusSeconds(seconds).plusNanos(999),
        Detection.Verdict.EARTHQUAKE,
        seconds == 1 ? null : new StationEstimate(3, 41, 6.1, 1.7, 95.0, 0.2, 14),
        55,
        T0.plusSeconds(seconds + 2),
        List.of(new Detection.NoiseTest("a", 0.2, 2.5, true)));
  }

  private static Hold hold(String id, String segment, String alert, int seconds, Lift lift) {
    return new Hold(
        id,
        segment,
        alert,
        StopReason.NEARBY_SHAKING,
        T0.plusSeconds(seconds),
        EVIDENCE,
        T0.plusSeconds(7),
        60.0,
        new Measured("A", 88, 4.2, 6.3, true, false, Measured.Inspection.SLOW_RUN),
        true,
        List.of(
            Review.keeps(ReleaseReason.NO_TRAINS, Evidence.of("no_s_wave")),
            new Review(ReleaseReason.NOISE, lift != null, EVIDENCE)),
        lift);
  }

  private static Lift byRule(int seconds, boolean inspectionOwed) {
    return new Lift(
        T0.plusSeconds(seconds),
        ReleaseReason.NO_TRAINS,
        Evidence.of("trains.none").with("due", 30),
        null,
        null,
        inspectionOwed);
  }

  private static Lift inspected(int seconds, String report) {
    Evidence evidence = Evidence.of("release.dispatcher").with("note", "点検\0済");
    return new Lift(
        T0.plusSeconds(seconds), ReleaseReason.DISPATCHER, evidence, "sato", report, false);
  }

  /** An order for the segment a~b, numbered by its time. Train control answers none. */
  private static Entry order(int seconds, Order.Kind kind, String alert, boolean sent) {
    Instant at = T0.plusSeconds(seconds);
    return new Entry.OfOrder(
        new Delivery(
            new Order("o" + seconds, seconds, kind, "a~b", "NOISE", alert, at, Status.EXERCISE),
            sent ? at : null,
            null));
  }
}
