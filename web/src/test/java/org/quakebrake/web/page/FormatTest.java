package org.quakebrake.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatTest {
  @ParameterizedTest
  @CsvSource({"4.46, 4.4", "4.5, 4.5", "5.99, 5.9", "0.04, 0", "-3.3, 0"})
  void anIntensityIsNeverShownInAnotherClassThanItsOwn(double measured, double shown) {
    assertThat(new Format().intensity(measured)).isEqualTo(shown);
  }
}
