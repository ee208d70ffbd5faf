package org.quakebrake.formats.station;

import edu.sc.seis.seisFile.fdsnws.stationxml.InstrumentSensitivity;
import edu.sc.seis.seisFile.fdsnws.stationxml.PoleZero;
import edu.sc.seis.seisFile.fdsnws.stationxml.PolesZeros;
import edu.sc.seis.seisFile.fdsnws.stationxml.Response;
import edu.sc.seis.seisFile.fdsnws.stationxml.ResponseStage;
import edu.sc.seis.seisFile.fdsnws.stationxml.Unit;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.station.ChannelId;

/**
 * What a StationXML response says about an accelerometer's scale.
 *
 * @param problem why there is no scale
 * @param caution what was assumed where the response contradicts itself
 */
record Sensitivity(double galPerCount, @Nullable Phrase problem, @Nullable Phrase caution) {
  /** An accelerometer's poles lie above the band of strong motion; a seismometer's lie within. */
  private static final double FLAT_UP_TO_HZ = 10;

  /** How far the stages' gains may multiply to something else than the overall sensitivity. */
  private static final double GAIN_TOLERANCE = 0.05;

  static Sensitivity of(ChannelId id, @Nullable Response response) {
    InstrumentSensitivity stated = response == null ? null : response.getInstrumentSensitivity();
    if (response == null
        || stated == null
        || name(stated.getInputUnits()).isEmpty()
        || !Float.isFinite(1 / stated.getSensitivityValue())
        || !Float.isFinite(stated.getSensitivityValue())) {
      return none(Phrase.of("stationxml.noSensitivity", id));
    }
    List<ResponseStage> stages = response.getResponseStageList();
    PolesZeros sensor =
        !stages.isEmpty() && stages.get(0).getResponseItem() instanceof PolesZeros filter
            ? filter
            : null;
    MotionUnit overall = MotionUnit.named(name(stated.getInputUnits()));
    MotionUnit first = sensor == null ? null : MotionUnit.named(name(sensor.getInputUnits()));
    if (sensor != null && first != null && !first.equals(overall)) {
      return reconciled(id, stated, stages, sensor, first);
    }
    if (overall != null
        && (overall.derivatives() == 0
            || (stated.getFrequency() > 0 && isFlatToAcceleration(sensor, overall)))) {
      return scale(overall, stated, null);
    }
    return notAnAccelerometer(id, stated);
  }

  /** Where the sensor's stage has another unit than the whole, the gains and poles decide. */
  private static Sensitivity reconciled(
      ChannelId id,
      InstrumentSensitivity stated,
      List<ResponseStage> stages,
      PolesZeros sensor,
      MotionUnit first) {
    String overallName = Text.quote(name(stated.getInputUnits()));
    String firstName = Text.quote(name(sensor.getInputUnits()));
    MotionUnit overall = MotionUnit.named(name(stated.getInputUnits()));
    double gain =
        stages.stream()
            .map(ResponseStage::getStageSensitivity)
            .mapToDouble(stage -> stage == null ? 1 : stage.getSensitivityValue())
            .reduce(1, (a, b) -> a * b);
    double share = Math.abs(gain / stated.getSensitivityValue());
    double hertz = stated.getFrequency();
    if (overall != null && isOne(share * overall.galAt(hertz) / first.galAt(hertz))) {
      return first.derivatives() == 0 || isFlatToAcceleration(sensor, first)
          ? scale(overall, stated, null)
          : notAnAccelerometer(id, stated);
    }
    Phrase conflict = Phrase.of("stationxml.unitsDisagree", id, overallName, firstName);
    if (overall != null
        && (overall.derivatives() == 0
            ? first.derivatives() == 0 || hasNoLowPole(sensor)
            : hertz > 0 && isFlatToAcceleration(sensor, overall))) {
      return scale(overall, stated, Phrase.of("stationxml.unitTaken", conflict, overallName));
    }
    return isOne(share) && first.derivatives() == 0 && isFlatToAcceleration(sensor, first)
        ? scale(first, stated, Phrase.of("stationxml.unitTaken", conflict, firstName))
        : none(conflict);
  }

  private static Sensitivity scale(
      MotionUnit unit, InstrumentSensitivity stated, @Nullable Phrase caution) {
    return new Sensitivity(
        unit.galAt(stated.getFrequency()) / stated.getSensitivityValue(), null, caution);
  }

  private static Sensitivity notAnAccelerometer(ChannelId id, InstrumentSensitivity stated) {
    return none(
        Phrase.of("stationxml.notAccelerometer", id, Text.quote(name(stated.getInputUnits()))));
  }

  private static Sensitivity none(Phrase problem) {
    return new Sensitivity(0, problem, null);
  }

  /**
   * Some networks state an accelerometer's response for displacement or velocity. It then has one
   * zero at the origin for each derivative, and still no low pole.
   */
  private static boolean isFlatToAcceleration(@Nullable PolesZeros filter, MotionUnit unit) {
    return filter != null
        && filter.getZeroList().stream().filter(zero -> size(zero) == 0).count()
            == unit.derivatives()
        && hasNoLowPole(filter);
  }

  private static boolean hasNoLowPole(PolesZeros filter) {
    boolean inHertz = String.valueOf(filter.getPzTransferType()).contains("HERTZ");
    double lowest = FLAT_UP_TO_HZ * (inHertz ? 1 : 2 * Math.PI);
    return filter.getPoleList().stream().allMatch(pole -> size(pole) > lowest);
  }

  private static boolean isOne(double ratio) {
    return Math.abs(ratio - 1) <= GAIN_TOLERANCE;
  }

  private static String name(@Nullable Unit unit) {
    return unit == null ? "" : Objects.requireNonNullElse(unit.getName(), "");
  }

  private static double size(PoleZero root) {
    return Math.hypot(root.getRealWithError().getValue(), root.getImaginaryWithError().getValue());
  }
}
