package org.quakebrake.analysis.calibration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.quakebrake.core.settings.Coefficients;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.core.settings.Settings;

/** The values fitted so far, and the settings with them in force. */
final class Fitted {
  private static final MathContext DIGITS = new MathContext(3);

  private final Map<String, String> values = new TreeMap<>();
  private Settings settings;

  Fitted(Settings settings) {
    this.settings = settings;
  }

  Settings settings() {
    return settings;
  }

  Map<String, String> values() {
    return values;
  }

  void put(Setting<Double> setting, double value) {
    if (Double.isFinite(value)) {
      put(setting, new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString());
    }
  }

  void put(Setting<Coefficients> setting, double[] coefficients) {
    put(setting, new Coefficients(Arrays.stream(coefficients).boxed().toList()).text());
  }

  void putAll(Map<String, String> more) {
    settings = settings.with("calibration", more);
    values.putAll(more);
  }

  /** A value outside the setting's range says that the data cannot tell it, and is left out. */
  private void put(Setting<?> setting, String text) {
    if (setting.parser().apply(text).isPresent()) {
      putAll(Map.of(setting.key(), text));
    }
  }
}
