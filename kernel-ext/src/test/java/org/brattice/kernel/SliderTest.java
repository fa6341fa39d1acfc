package org.brattice.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.brattice.core.BadInputException;
import org.junit.jupiter.api.Test;

class SliderTest {
  @Property(seed = "1", tries = 200)
  void anyRangeGetsRoundStepsThatTheReadoutCanShow(
      @ForAll @IntRange(min = 1, max = 999) int digits,
      @ForAll @IntRange(min = -9, max = 7) int exponent) {
    double max = digits * Math.pow(10, exponent);
    Slider slider = Slider.of("x", 0, max, 0);
    assertThat(max / slider.step()).isBetween(19.999, 200.0);
    assertThat(slider.decimals()).isEqualTo(Math.max(0, -Math.round(Math.log10(slider.step()))));
  }

  @Test
  void badNumbersAreNamed() {
    assertThatThrownBy(() -> Slider.of("R", 2, 1, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("R", "below max");
    assertThatThrownBy(() -> Slider.of("R", 1, 2, 3)).hasMessageContaining("cannot start at 3");
    assertThatThrownBy(() -> new Slider("R", 1, 2, 1, 0)).hasMessageContaining("step");
  }
}
