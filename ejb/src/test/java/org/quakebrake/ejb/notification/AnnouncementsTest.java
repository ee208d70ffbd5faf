package org.quakebrake.ejb.notification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.inspection.InspectionTask.State.ASSIGNED;
import static org.quakebrake.core.inspection.InspectionTask.State.DUE;
import static org.quakebrake.core.inspection.InspectionTask.State.PASSED;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quakebrake.core.control.Status;
import org.quakebrake.ejb.storage.TestDatabase;

/** From the situation, second by second, to each recipient's messages. */
class AnnouncementsTest {
  private static final List<Recipient> RECIPIENTS =
      List.of(
          recipient("office", "en", List.of(), List.of()),
          recipient("joetsu", "en", List.of("Joetsu"), List.of()),
          recipient("north", "ja", List.of("Tohoku"), List.of("north")),
          recipient("south", "en", List.of("Tohoku"), List.of("south")));

  private final LineSketch line = new LineSketch();
  private final CrewWatch crews = new CrewWatch();
  private final List<Notification> sent = new ArrayList<>();
  private Announcer announcer = new Announcer(AnnouncedStatus.CALM);
  private Status status = Status.ACTUAL;
  private long nowNs;

  @Test
  void anEarthquakesStopsAreOneMessageToEachWhoseLineTheyAreOn() {
    line.threaten("b", "first");
    pass(8);
    line.threaten("a", "first");
    pass(300);

    assertThat(subjects("office"))
        .containsExactly("Trains stopped: 福島～白石蔵王 and 1 more (03-10 12:00:00)");
    assertThat(subjects("north")).containsExactly("運転見合わせ：福島～白石蔵王 ほか1区間（03-10 12:00:00）");
    assertThat(subjects("joetsu")).isEmpty();
    assertThat(sent.get(0).text().lines().filter(text -> text.startsWith("- ")))
        .containsExactly(
            "- 福島～白石蔵王 (Tohoku), at 03-10 12:00:00: Strong shaking predicted",
            "- Shiroishi - Sendai {0} (Tohoku), at 03-10 12:00:00: Strong shaking predicted");
  }

  @Test
  void aStopThatIsOverAtOnceIsStillToldAndThenItsEnd() {
    line.threaten("c", "first");
    pass(2);
    line.release("c");
    pass(60);

    assertThat(topics("joetsu")).containsExactly("stop", "restart");
  }

  @Test
  void eachStepOfARestartIsToldButNoneThatAStopHasOvertaken() {
    line.threaten("a", "first");
    line.threaten("b", "first");
    pass(20);
    line.runAt("a", 30);
    pass(1);
    line.threaten("a", "second");
    pass(20);
    assertThat(topics("office")).containsExactly("stop");

    line.runAt("a", 70);
    pass(10);
    assertThat(newest("office").text())
        .contains("70 km/h at km 270.0–275.0", "Still stopped:\n- Shiroishi");
    assertThat(newest("office").payload())
        .contains("\"state\":\"restricted\"", "\"limit_km_h\":70");
    line.threaten("a", "third");
    pass(20);
    line.release("a");
    line.release("b");
    pass(10);
    assertThat(topics("office")).containsExactly("stop", "restart", "stop", "restart");
    assertThat(newest("office").subject()).startsWith("Trains run again: 福島～白石蔵王 and 1 more");
  }

  @Test
  void aTeamHearsOfItsOwnTasksOfLosingOneAndOfOneThatIsReopened() {
    line.threaten("c", "first");
    line.setTask("1", "c", DUE, null);
    pass(6);
    assertThat(topics("joetsu")).containsExactly("stop", "tasks");
    assertThat(topics("north")).isEmpty();

    line.setTask("1", "c", ASSIGNED, "北班");
    pass(6);
    assertThat(newest("north").text()).contains("km 270.0–275.0", "徒歩点検", "北班");
    line.setTask("1", "c", ASSIGNED, "south");
    pass(6);
    assertThat(newest("north").text()).contains("担当の点検作業はなくなりました");
    line.setTask("1", "c", PASSED, "south");
    pass(6);
    line.setTask("1", "c", ASSIGNED, "south");
    pass(6);
    assertThat(topics("south")).containsExactly("tasks", "tasks");
  }

  @Test
  void crewsAreWarnedAtOnceOfEachNewEarthquakeThoughTheirSegmentStands() {
    line.threaten("a", "first");
    line.threaten("b", "first");
    pass(1);
    line.setTask("1", "a", ASSIGNED, "north");
    line.setTask("2", "b", DUE, null);
    pass(60);
    assertThat(topics("office")).doesNotContain("crew_warning");
    sent.clear();

    line.threaten("a", "first");
    line.threaten("b", "first");
    pass(0);
    assertThat(sent).extracting(Notification::recipient).containsExactly("office", "north");
    assertThat(newest("north").subject()).startsWith("【至急】作業班は退避：福島～白石蔵王 に");
    line.threaten("a", "first");
    pass(5);
    assertThat(topics("north")).as("another station's word of the same").hasSize(1);
    line.threaten("a", "second");
    pass(0);
    assertThat(topics("north")).containsExactly("crew_warning", "crew_warning");
  }

  @Test
  void aCrewThatHasPassedItsTaskIsWarnedUntilTrainsRun() {
    line.threaten("a", "first");
    pass(1);
    line.setTask("1", "a", PASSED, "north");
    line.threaten("a", "second");
    pass(60);
    line.runAt("a", 70);
    pass(60);
    line.threaten("a", "third");
    pass(60);

    assertThat(topics("north")).containsOnlyOnce("crew_warning");
  }

  @Test
  void aBlindSegmentIsToldOfWhenItLastsAndWhenItEnds() {
    line.blind("c");
    pass(5);
    line.blind();
    pass(100);
    assertThat(sent).isEmpty();

    line.blind("c");
    pass(100);
    line.blind();
    pass(100);
    assertThat(subjects("joetsu"))
        .satisfiesExactly(
            first -> assertThat(first).startsWith("Unprotected: Omiya"),
            second -> assertThat(second).startsWith("Protected again: Omiya"));
    assertThat(subjects("north")).isEmpty();
  }

  @Test
  void everyMessageOfAnExerciseSaysSoInItsSubjectItsFirstLineAndItsFields() {
    status = Status.EXERCISE;
    sent.add(composer().test(RECIPIENTS.get(2), "ann"));
    line.threaten("a", "first");
    line.setTask("1", "a", ASSIGNED, "north");
    line.blind("a");
    pass(30);
    line.release("a");
    pass(10);

    assertThat(sent.stream().map(Notification::topic)).contains(NotificationTopic.values());
    assertThat(sent)
        .allSatisfy(
            message -> {
              assertThat(message.subject()).matches("(\\[EXERCISE]|【訓練】).*");
              assertThat(message.text()).containsPattern("^(EXERCISE|【訓練】)");
              assertThat(message.payload()).contains("\"status\":\"exercise\"");
            });
  }

  @ParameterizedTest
  @EnumSource
  void aNewNodeRepeatsNothingAndSkipsNothingAndADeposedOneQueuesNothing(TestDatabase database) {
    database.run(
        beans -> {
          Announcements store = beans.get(Announcements.class);
          Announcements.Stored first = store.read();
          line.threaten("c", "first");
          line.setTask("1", "c", DUE, null);
          line.blind("c");
          pass(30);
          line.threaten("a", "first");
          pass(1);
          assertThat(store.announce(first, announcer.announced(), sent)).isTrue();
          beans.settle();
          int queued = sent.size();
          sent.clear();

          announcer = new Announcer(store.read().status());
          pass(100);
          assertThat(subjects("office"))
              .singleElement()
              .asString()
              .startsWith("Trains stopped: 福島～白石蔵王 (");
          assertThat(store.announce(first, announcer.announced(), sent)).isFalse();
          assertThat(beans.get(NotificationQueue.class).count(false)).isEqualTo(queued);
        });
  }

  /** Looks at the situation now, and after each of so many seconds. */
  private void pass(int seconds) {
    for (int second = 0; second <= seconds; second++) {
      nowNs += second == 0 ? 0 : 1_000_000_000L;
      Stream.concat(
              crews.review(line.situation(), nowNs).stream(),
              announcer.review(line.situation(), nowNs).stream())
          .forEach(
              news -> RECIPIENTS.forEach(to -> composer().compose(news, to).ifPresent(sent::add)));
    }
  }

  private MessageComposer composer() {
    return new MessageComposer(
        status, Letters.NOON, ZoneId.of("Asia/Tokyo"), LineSketch.SEGMENTS, LineSketch.ASSETS);
  }

  private List<Notification> to(String recipient) {
    return sent.stream().filter(message -> message.recipient().equals(recipient)).toList();
  }

  private Notification newest(String recipient) {
    return to(recipient).get(to(recipient).size() - 1);
  }

  private List<String> subjects(String recipient) {
    return to(recipient).stream().map(Notification::subject).toList();
  }

  private List<String> topics(String recipient) {
    return to(recipient).stream().map(message -> message.topic().wireName()).toList();
  }

  private static Recipient recipient(
      String id, String language, List<String> lines, List<String> teams) {
    return new Recipient(
        id,
        0,
        id,
        Recipient.Medium.MAIL,
        id + "@example.org",
        language,
        lines,
        teams,
        NotificationTopic.offered(),
        true);
  }
}
