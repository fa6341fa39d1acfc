package org.brattice.planning;

/**
 * Something that can enter or leave the basis.
 *
 * @param index the schedule, the z-variable or the row
 * @param unit the unit of a schedule or key; otherwise −1
 * @param side for a row, the limit that it leaves or meets: −1 the lower, +1 the upper
 */
record Member(Kind kind, int index, int unit, int side) {

  enum Kind {
    SCHEDULE,
    KEY,
    Z,
    ROW
  }

  static Member schedule(int unit, int schedule) {
    return new Member(Kind.SCHEDULE, schedule, unit, 0);
  }

  static Member z(int variable) {
    return new Member(Kind.Z, variable, -1, 0);
  }

  static Member row(int row, int side) {
    return new Member(Kind.ROW, row, -1, side);
  }

  String describe(PlanModel model) {
    return switch (kind) {
      case SCHEDULE -> model.forest.index.describe(unit, index);
      case KEY -> "key " + model.forest.index.describe(unit, index);
      case Z -> model.zNames.get(index);
      case ROW -> model.describe(index);
    };
  }
}
