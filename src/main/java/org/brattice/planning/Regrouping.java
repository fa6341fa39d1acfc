package org.brattice.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.brattice.core.BadInputException;
import org.brattice.core.Numbers;

/** Forests with other units or schedules than before: joined, duplicated, split or sampled. */
final class Regrouping {
  private static final int MOST_COPIES = 1000;
  private static final double ROUNDING = 1e-9;

  private final Forest source;
  private final List<String> ids = new ArrayList<>();
  private final IntStream.Builder units = IntStream.builder();
  private final IntStream.Builder counts = IntStream.builder();
  private final IntStream.Builder schedules = IntStream.builder();

  private Regrouping(Forest source) {
    this.source = source;
  }

  static Forest join(Forest a, Forest b) {
    for (String name : b.index.files) {
      if (a.index.files.contains(name)) {
        throw new BadInputException("Both forests have data called " + name + ".");
      }
    }
    List<String> files = Stream.concat(a.index.files.stream(), b.index.files.stream()).toList();
    IntStream shifted = Arrays.stream(b.index.fileOf).map(file -> file + a.index.files.size());
    UnitIndex index =
        new UnitIndex(
            files,
            Stream.concat(qualifiedIds(a.index), qualifiedIds(b.index)).toList(),
            IntStream.concat(Arrays.stream(a.index.fileOf), shifted).toArray(),
            IntStream.concat(counts(a.index), counts(b.index)).toArray());
    Map<String, Variable> variables = new LinkedHashMap<>(a.variables);
    b.variables.forEach(variables::putIfAbsent);
    variables.replaceAll((name, variable) -> joined(name, variable, a, b));
    double[] numbers = IntStream.rangeClosed(1, files.size()).asDoubleStream().toArray();
    variables.put("data", new Variable(Level.FILE, numbers));
    return new Forest(index, variables, a.warnings()).withWarnings(b.warnings());
  }

  private static Stream<String> qualifiedIds(UnitIndex index) {
    return index.ids.stream()
        .map(id -> index.files.size() > 1 ? id : index.files.get(0) + "/" + id);
  }

  private static IntStream counts(UnitIndex index) {
    return IntStream.range(0, index.units()).map(index::count);
  }

  private static Variable joined(String name, Variable model, Forest a, Forest b) {
    DoubleStream all = DoubleStream.empty();
    for (Forest part : List.of(a, b)) {
      Variable own = part.variables.get(name);
      if (own == null && Forest.CONTROLS.contains(name)) {
        own = new Variable(Level.SCHEDULE, new double[part.scheduleCount()]);
      } else if (own == null && model.level == Level.CONSTANT) {
        own = model;
      }
      String data = String.join(" and ", part.index.files);
      if (own == null || own.level != model.level) {
        throw new BadInputException(
            "The forests do not match: "
                + name
                + " is not "
                + model.level.noun
                + " of "
                + data
                + ".");
      }
      if (!own.measure.isEmpty()
          && !model.measure.isEmpty()
          && !own.measure.equals(model.measure)) {
        throw new BadInputException(
            "The forests do not match: %s is in %s, but in %s in %s."
                .formatted(name, model.measure, own.measure, data));
      }
      if (model.level == Level.CONSTANT && own.values[0] != model.values[0]) {
        throw new BadInputException("The forests do not agree on the constant " + name + ".");
      }
      all = DoubleStream.concat(all, Arrays.stream(own.values));
    }
    return model.level == Level.CONSTANT
        ? model
        : new Variable(model.level, all.toArray(), model.measure);
  }

  /**
   * Follows each schedule with as many copies as {@code duplicate} says, and numbers them in it.
   */
  static Forest duplicate(Forest forest) {
    UnitIndex index = forest.index;
    double[] wanted = forest.variables.get("duplicate").values;
    Regrouping copies = new Regrouping(forest);
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (int i = 0; i < index.units(); i++) {
      List<Integer> members = new ArrayList<>();
      for (int j = index.first[i]; j < index.first[i + 1]; j++) {
        if (wanted[j] < 0 || wanted[j] > MOST_COPIES || wanted[j] != Math.rint(wanted[j])) {
          throw new BadInputException(
              "At %s, duplicate is %s. It must be a whole number from 0 to %s."
                  .formatted(index.describe(i, j), Numbers.brief(wanted[j]), MOST_COPIES));
        }
        for (int copy = 0; copy <= wanted[j]; copy++) {
          members.add(j);
          numbers.add(copy);
        }
      }
      copies.addUnit(index.ids.get(i), i, members);
    }
    return copies.build().withScheduleVariable("duplicate", numbers.build().toArray());
  }

  /**
   * Moves schedules with {@code split} = part.share to units of their own, and scales the yields.
   */
  static Forest split(Forest forest) {
    Regrouping parts = new Regrouping(forest);
    DoubleStream.Builder shares = DoubleStream.builder();
    for (int i = 0; i < forest.index.units(); i++) {
      parts.addParts(i, shares);
    }
    return scaled(parts.build(), shares.build().toArray());
  }

  /** Some units alone, each with its yields multiplied by a factor. */
  static Forest sample(Forest forest, int[] units, IntToDoubleFunction factor) {
    UnitIndex index = forest.index;
    Regrouping chosen = new Regrouping(forest);
    DoubleStream.Builder factors = DoubleStream.builder();
    for (int i : units) {
      chosen.addUnit(
          index.ids.get(i),
          i,
          IntStream.range(index.first[i], index.first[i + 1]).boxed().toList());
      IntStream.range(0, index.count(i)).forEach(j -> factors.add(factor.applyAsDouble(i)));
    }
    return scaled(chosen.build(), factors.build().toArray());
  }

  /** Multiplies, in place, the yields of a forest that has just been built. */
  private static Forest scaled(Forest built, double[] share) {
    Map<String, Variable> variables = new LinkedHashMap<>(built.variables);
    variables.remove("split");
    for (String name : built.scheduleVariables()) {
      double[] fresh = variables.get(name).values;
      Arrays.setAll(fresh, j -> fresh[j] * share[j]);
    }
    return new Forest(built.index, variables, built.warnings());
  }

  private void addParts(int unit, DoubleStream.Builder shares) {
    UnitIndex index = source.index;
    String id = index.ids.get(unit);
    double[] split = source.variables.get("split").values;
    TreeMap<Long, List<Integer>> parts = new TreeMap<>();
    double rest = 1;
    for (int j = index.first[unit]; j < index.first[unit + 1]; j++) {
      List<Integer> members = parts.computeIfAbsent((long) split[j], part -> new ArrayList<>());
      members.add(j);
      boolean wellFormed = split[j] == 0 || (split[j] > 1 && split[j] % 1 > 0);
      if (!wellFormed || Math.abs(split[j] - split[members.get(0)]) > ROUNDING) {
        throw new BadInputException(
            "At %s, split is %s. It must be 0, or a part and its one share, such as 1.25."
                .formatted(index.describe(unit, j), Numbers.brief(split[j])));
      }
      rest -= members.size() == 1 ? split[j] % 1 : 0;
    }
    if (parts.containsKey(0L) ? rest < ROUNDING : Math.abs(rest) > ROUNDING) {
      throw new BadInputException(
          "The parts of unit %s take %s of it, and %s schedules stay for the rest."
              .formatted(id, Numbers.percent(1 - rest), parts.containsKey(0L) ? "some" : "no"));
    }
    for (Map.Entry<Long, List<Integer>> part : parts.entrySet()) {
      boolean stays = part.getKey() == 0;
      addUnit(stays ? id : id + " part " + part.getKey(), unit, part.getValue());
      for (int j : part.getValue()) {
        shares.add(stays ? rest : split[j] % 1);
      }
    }
  }

  private void addUnit(String id, int from, List<Integer> members) {
    ids.add(id);
    units.add(from);
    counts.add(members.size());
    members.forEach(schedules::add);
  }

  private Forest build() {
    int[] unitSources = units.build().toArray();
    int[] scheduleSources = schedules.build().toArray();
    int[] fileOf = Arrays.stream(unitSources).map(i -> source.index.fileOf[i]).toArray();
    Map<String, Variable> variables = new LinkedHashMap<>(source.variables);
    variables.replaceAll(
        (name, variable) ->
            switch (variable.level) {
              case UNIT -> variable.picked(unitSources);
              case SCHEDULE -> variable.picked(scheduleSources);
              case CONSTANT, FILE -> variable;
            });
    UnitIndex index = new UnitIndex(source.index.files, ids, fileOf, counts.build().toArray());
    return new Forest(index, variables, source.warnings());
  }
}
