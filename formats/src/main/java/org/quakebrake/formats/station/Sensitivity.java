package org.quakebrake.formats.station;

import edu.sc.seis.seisFile.fdsnws.stationxml.InstrumentSensitivity;
import edu.sc.seis.seisFile.fdsnws.stationxml.PoleZero;
import edu.sc.seis.seisFile.fdsnws.stationxml.PolesZeros;
import edu.sc.seis.seisFile.fdsnws.stationxml.Response;
import edu.sc.seis.seisFile.fdsnws.stationxml.ResponseStage;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.station.ChannelId;

/**
 * What a StationXML response says about an accelerometer's scale.
 *
 * @param problem why there is no scale
 */
record Sensitivity(double galPerCount, @Nullable Phrase problem) {
  private static final Pattern LENGTH_AND_TIME =
      Pattern.compile("([nuµμmc]?)m(/s(?:ec)?(\\*\\*2|\\^2|2|²|/s(?:ec)?)?)?");
  private static final Map<String, Double> CENTIMETRES =
      Map.of("", 100.0, "c", 1.0, "m", 0.1, "u", 1e-4, "µ", 1e-4, "μ", 1e-4, "n", 1e-7);
  private static final Map<String, Double> GAL = Map.of("gal", 1.0, "mgal", 1e-3, "g", 980.665);

  /** An accelerometer's poles lie above the band of strong motion; a seismometer's lie within. */
  private static final double FLAT_UP_TO_HZ = 10;

  static Sensitivity of(ChannelId id, @Nullable Response response) {
    InstrumentSensitivity stated = response == null ? null : response.getInstrumentSensitivity();
    if (response == null
        || stated == null
        || stated.getInputUnits() == null
        || stated.getInputUnits().getName() == null
        || !Float.isFinite(1 / stated.getSensitivityValue())
        || !Float.isFinite(stated.getSensitivityValue())) {
      return new Sensitivity(0, Phrase.of("stationxml.noSensitivity", id));
    }
    String name = stated.getInputUnits().getName();
    String unit = name.toLowerCase(Locale.ROOT).replace(" ", "");
    double countsPerUnit = stated.getSensitivityValue();
    Double gal = GAL.get(unit);
    if (gal != null) {
      return new Sensitivity(gal / countsPerUnit, null);
    }
    Matcher parts = LENGTH_AND_TIME.matcher(unit);
    if (parts.matches()) {
      int derivatives = parts.group(3) != null ? 0 : parts.group(2) != null ? 1 : 2;
      if (derivatives == 0
          || (stated.getFrequency() > 0 && isFlatToAcceleration(response, derivatives))) {
        double toAcceleration = Math.pow(2 * Math.PI * stated.getFrequency(), derivatives);
        double centimetres = Objects.requireNonNull(CENTIMETRES.get(parts.group(1)));
        return new Sensitivity(centimetres * toAcceleration / countsPerUnit, null);
      }
    }
    return new Sensitivity(0, Phrase.of("stationxml.notAccelerometer", id, Text.quote(name)));
  }

  /**
   * Some networks state an accelerometer's response for displacement or velocity. It then has one
   * zero at the origin for each derivative, and still no low pole.
   */
  private static boolean isFlatToAcceleration(Response response, int derivatives) {
    List<ResponseStage> stages = response.getResponseStageList();
    if (stages.isEmpty() || !(stages.get(0).getResponseItem() instanceof PolesZeros filter)) {
      return false;
    }
    boolean inHertz = String.valueOf(filter.getPzTransferType()).contains("HERTZ");
    double lowest = FLAT_UP_TO_HZ * (inHertz ? 1 : 2 * Math.PI);
    return filter.getZeroList().stream().filter(zero -> size(zero) == 0).count() == derivatives
        && filter.getPoleList().stream().allMatch(pole -> size(pole) > lowest);
  }

  private static double size(PoleZero root) {
    return Math.hypot(root.getRealWithError().getValue(), root.getImaginaryWithError().getValue());
  }
}
