package org.brattice.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void readAsPeopleWriteThem() {
    assertThat(Numbers.fixed(141582.479, 2)).isEqualTo("141,582.48");
    assertThat(Numbers.fixed(-1e-9, 2)).isEqualTo("0.00");
    assertThat(Numbers.brief(1122.0000001)).isEqualTo("1,122");
    assertThat(Numbers.brief(0.25)).isEqualTo("0.25");
    assertThat(Numbers.brief(3e-9)).isEqualTo("3e-9");
    assertThat(Numbers.brief(0)).isEqualTo("0");
    assertThat(Numbers.percent(9.9e-5)).isEqualTo("0.0099%");
    assertThat(Numbers.count(1, "fan", "fans")).isEqualTo("1 fan");
  }
}
