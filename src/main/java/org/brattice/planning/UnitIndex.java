package org.brattice.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.brattice.core.BadInputException;

/** A forest's files and units, and which schedules belong to each unit. All count from 0. */
final class UnitIndex {
  final List<String> files;
  final List<String> ids;
  final int[] fileOf;

  /** Unit i has the schedules from {@code first[i]} up to {@code first[i + 1]}. */
  final int[] first;

  private final Map<String, Integer> places = new HashMap<>();

  UnitIndex(List<String> files, List<String> ids, int[] fileOf, int[] counts) {
    this.files = List.copyOf(files);
    this.ids = List.copyOf(ids);
    this.fileOf = fileOf;
    first = new int[counts.length + 1];
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] < 1) {
        throw new BadInputException("Unit " + ids.get(i) + " has no schedule.");
      }
      if (places.put(ids.get(i), i) != null) {
        throw new BadInputException("Two units have the id " + ids.get(i) + ".");
      }
      first[i + 1] = Math.addExact(first[i], counts[i]);
    }
  }

  int units() {
    return fileOf.length;
  }

  int schedules() {
    return first[units()];
  }

  int count(int unit) {
    return first[unit + 1] - first[unit];
  }

  /** The number of values that a variable of this level has. */
  int size(Level level) {
    return switch (level) {
      case CONSTANT -> 1;
      case FILE -> files.size();
      case UNIT -> units();
      case SCHEDULE -> schedules();
    };
  }

  int unit(Object id) {
    Integer place = places.get(String.valueOf(id));
    if (place == null) {
      throw new BadInputException("There is no unit " + id + ".");
    }
    return place;
  }

  /** The place of a unit's schedule, which users count from 1. */
  int schedule(int unit, int number) {
    if (number < 1 || number > count(unit)) {
      throw new BadInputException(
          "Unit %s has schedules 1 to %s, and no %s."
              .formatted(ids.get(unit), count(unit), number));
    }
    return first[unit] + number - 1;
  }

  String describe(int unit, int schedule) {
    return "schedule " + (schedule - first[unit] + 1) + " of unit " + ids.get(unit);
  }
}
