package org.quakebrake.analysis.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.formats.recording.Recording;
import org.quakebrake.formats.testing.TestRecords;

/**
 * Nothing looks ahead: a record that is cut short gives the same estimates and orders up to the
 * cut.
 */
class CutShortTest {
  /** A sample may be held back this long to rule out a spike, so the last moments may differ. */
  private static final double UNDECIDED_S = 0.3;

  private static List<String> decidedBefore(Instant cut, List<RecordAnalysis> analyses) {
    List<String> decided = new ArrayList<>();
    for (RecordAnalysis analysis : analyses) {
      double untilS = Seconds.between(analysis.start(), cut) - UNDECIDED_S;
      analysis
          .detections()
          .forEach(
              trigger ->
                  trigger.estimates().stream()
                      .filter(estimate -> estimate.atS() <= untilS)
                      .forEach(
                          estimate ->
                              decided.add(analysis.file() + " " + trigger.pS() + " " + estimate)));
      analysis.orders().stream()
          .filter(order -> order.atS() <= untilS)
          .forEach(
              order ->
                  decided.add(
                      analysis.file()
                          + " "
                          + order.atS()
                          + " "
                          + order.kind()
                          + " "
                          + order.reason()));
    }
    return decided;
  }

  private static List<Recording> cutAt(Instant cut, List<Recording> records) {
    List<Recording> shortened = new ArrayList<>();
    for (Recording record : records) {
      Frame samples = record.samples();
      int kept =
          (int)
              Math.min(samples.length(), Seconds.between(samples.start(), cut) * samples.rateHz());
      if (kept > 0) {
        shortened.add(
            new Recording(
                record.file(), record.position(), record.dated(), samples.slice(0, kept)));
      }
    }
    return shortened;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "knet/202108142238.tar.gz",
        "knet/201103120359.tar.gz",
        "knet/202401011610.tar.gz",
        "miniseed/nc73291880"
      })
  void cuttingRecordsShortChangesNothingThatWasDecidedBeforeTheCut(String name) {
    List<Recording> records = TestRecords.readAll(SharedData.path("quakes/" + name));
    Function<List<Recording>, List<RecordAnalysis>> alone =
        some -> some.stream().map(record -> Analysis.alone(record, Settings.defaults())).toList();
    Function<List<Recording>, List<RecordAnalysis>> together =
        some -> Analysis.together(some, Settings.defaults());
    for (Function<List<Recording>, List<RecordAnalysis>> analyse : List.of(alone, together)) {
      List<RecordAnalysis> whole = analyse.apply(records);
      Instant firstEstimate =
          whole.stream()
              .flatMap(
                  analysis ->
                      analysis.detections().stream()
                          .flatMap(trigger -> trigger.estimates().stream())
                          .map(estimate -> Seconds.after(analysis.start(), estimate.atS())))
              .min(Comparator.naturalOrder())
              .orElseThrow();
      for (double laterS : new double[] {0.47, 1.83, 6.21, 41.5}) {
        Instant cut = Seconds.after(firstEstimate, laterS);

        assertThat(decidedBefore(cut, analyse.apply(cutAt(cut, records))))
            .isNotEmpty()
            .isEqualTo(decidedBefore(cut, whole));
      }
    }
  }
}
