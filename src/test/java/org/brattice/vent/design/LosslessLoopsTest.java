package org.brattice.vent.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.brattice.io.Networks;
import org.brattice.vent.network.Airflow;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LosslessLoopsTest {
  private static Airflow design(SearchMethod method, String rows) {
    String table = "branch,from,to,resistance,min_flow,fan\nfan,S,A,0,,yes\nface,B,S,1,20,\n";
    return Design.of(Networks.parse(table + rows)).method(method).solve().airflow();
  }

  @ParameterizedTest
  @EnumSource(SearchMethod.class)
  void noAirCirclesThroughAirwaysWithoutResistance(SearchMethod method) {
    Airflow air = design(method, "a,A,B,0,,\nb,A,C,0,,\nc,B,C,0,,\nd,A,A,0,,\n");

    assertThat(air.flow("a")).isBetween(-1e-6, 20 + 1e-6);
    assertThat(air.flow("a") + air.flow("b")).isCloseTo(20, within(1e-6));
    assertThat(air.flow("d")).isZero();
  }

  @ParameterizedTest
  @EnumSource(SearchMethod.class)
  void asMuchCirclesAsALimitAsksFor(SearchMethod method) {
    Airflow air = design(method, "a,A,B,0,,\nback,B,A,0,5,\n");

    assertThat(air.flow("back")).isCloseTo(5, within(1e-6));
    assertThat(air.flow("a")).isCloseTo(25, within(1e-6));
  }
}
