package org.quakebrake.analysis.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Holds the quick engine to the real one, on scenarios that its constants were not fitted to. It
 * prints the figures of docs/planning-method.md; {@code -Dtrials=N} plays more.
 */
class QuickEngineTest {
  /** The constants were fitted to the trials from 1000 up. */
  private static final int TRIALS = Integer.getInteger("trials", 60);

  /** What one engine did to the segments. */
  static final class Score {
    final LeadTally leads = new LeadTally();
    int needless;

    void add(double limitS, double stopS) {
      if (limitS < QuickEngine.NEVER) {
        leads.add(Math.max(0, limitS - stopS), 1);
      } else if (stopS < QuickEngine.NEVER) {
        needless++;
      }
    }

    double inTimePct() {
      return leads.inTimePctLess(0);
    }

    double meanS() {
      return Objects.requireNonNull(leads.meanS());
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "%.0f at the limit, %.1f%% in time, median %.1f s, mean %.1f s, %d needless",
          leads.perYear(),
          inTimePct(),
          leads.quantileS(0.5),
          meanS(),
          needless);
    }
  }

  @Test
  void givesTheEnginesWarningsAndNeedlessStops() {
    Score real = new Score();
    Score quick = new Score();
    List<Double> errorsS = new ArrayList<>();
    for (EngineTrial trial :
        IntStream.range(0, TRIALS).parallel().mapToObj(EngineTrial::play).toList()) {
      Map<Integer, QuickNetwork.Stop> stops = trial.quick();
      for (int segment = 0; segment < trial.segments().size(); segment++) {
        double limitS = trial.limitS()[segment];
        real.add(limitS, trial.stopS()[segment]);
        QuickNetwork.Stop stop = stops.get(segment);
        if (stop != null) {
          quick.add(stop.exposure().limitS(), stop.atS());
          if (stop.exposure().strong() && limitS < QuickEngine.NEVER) {
            errorsS.add(Math.abs(stop.leadS() - Math.max(0, limitS - trial.stopS()[segment])));
          }
        }
      }
    }
    errorsS.sort(Comparator.naturalOrder());
    double medianErrorS = errorsS.get(errorsS.size() / 2);
    System.out.printf(
        Locale.ROOT,
        "Engine: %s%nQuick:  %s%nError of one warning: median %.1f s, nine in ten within %.1f s%n",
        real,
        quick,
        medianErrorS,
        errorsS.get(errorsS.size() * 9 / 10));

    assertThat(quick.leads.perYear() / real.leads.perYear()).isCloseTo(1, within(0.15));
    assertThat(quick.inTimePct()).isCloseTo(real.inTimePct(), within(8.0));
    assertThat(quick.meanS() / real.meanS()).isCloseTo(1, within(0.15));
    assertThat((double) quick.needless / real.needless).isCloseTo(1, within(0.35));
    assertThat(medianErrorS).isLessThan(2.5);
  }
}
