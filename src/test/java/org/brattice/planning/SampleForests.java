package org.brattice.planning;

import org.brattice.Cases;
import org.brattice.io.planning.Forests;

/** The forests that the planning tests share. */
public final class SampleForests {
  /** Income may not fall from one period to the next. */
  public static final String NON_DECLINING =
      """
      income.2 - income.1 > 0
      income.3 - income.2 > 0
      income.4 - income.3 > 0
      income.5 - income.4 > 0
      npv.0 max
      """;

  /** The synthetic forest of the lesson. */
  public static final Forest LESSON =
      Forests.read(
          Cases.lesson("../studies/data/forest_units.csv"),
          Cases.lesson("../studies/data/forest_schedules.csv"));

  /** Two stands, small enough to solve by hand: cutting gives cash, and leaving gives timber. */
  public static final Forest PAIR =
      Forest.of("pair", 2, 3)
          .withUnitVariable("site", 1, 3)
          .withScheduleVariable("cash", 10, 0, 30, 20, 0)
          .withScheduleVariable("timber", 0, 10, 0, 8, 10);

  private SampleForests() {}
}
