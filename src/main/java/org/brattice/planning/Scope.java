package org.brattice.planning;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/**
 * A walk over a forest's files, units or schedules, and the variables seen from where it stands.
 */
final class Scope {
  private final Forest forest;
  private final UnitIndex index;
  private final Level level;
  private final Map<String, Variable> variables;
  private final Set<String> written = new HashSet<>();
  private int file;
  private int unit;
  private int schedule;

  Scope(Forest forest, Level level) {
    this.forest = forest;
    this.level = level;
    index = forest.index;
    variables = new LinkedHashMap<>(forest.variables);
  }

  /** Why a name cannot be set at this level, as the end of a sentence; nothing if it can. */
  static Optional<String> refusal(Map<String, Variable> variables, String name, Level level) {
    if (Forest.AUTOMATIC.contains(name)) {
      return Optional.of(name + " is automatic, and cannot be set.");
    }
    Level owner = variables.containsKey(name) ? variables.get(name).level : level;
    owner = Forest.CONTROLS.contains(name) ? Level.SCHEDULE : owner;
    return owner == level
        ? Optional.empty()
        : Optional.of(name + " is " + owner.noun + ", so only " + owner.paragraph + " can set it.");
  }

  /** Runs an action at each place of the level, in order. False if it was interrupted. */
  boolean walk(Runnable action) {
    if (level == Level.FILE) {
      for (file = 0; file < index.files.size(); file++) {
        action.run();
      }
      return true;
    }
    for (int i = 0; i < index.units(); i++) {
      if (i % 1024 == 1023 && Thread.currentThread().isInterrupted()) {
        return false;
      }
      int end = level == Level.UNIT ? index.first[i] + 1 : index.first[i + 1];
      for (int j = index.first[i]; j < end; j++) {
        moveTo(i, j);
        action.run();
      }
    }
    return true;
  }

  void moveTo(int newUnit, int newSchedule) {
    unit = newUnit;
    file = index.fileOf[newUnit];
    schedule = newSchedule;
  }

  /** Whether the name has values before any is set here. */
  boolean isStored(String name) {
    return forest.variables.containsKey(name) || Forest.CONTROLS.contains(name);
  }

  /** A formula's value where the walk stands. Having none is a fault. */
  DoubleSupplier bind(Formula formula) {
    DoubleSupplier computation = formula.bind(this::visible);
    return () -> {
      double value = computation.getAsDouble();
      if (!Double.isFinite(value)) {
        throw formula
            .start()
            .fault(
                "this has no value at %s. Look for a division by 0, or a log, root or power that does not exist."
                    .formatted(place()));
      }
      return value;
    };
  }

  Optional<DoubleSupplier> reader(String name) {
    if (name.equals("s")) {
      return Optional.of(() -> schedule - index.first[unit] + 1);
    }
    if (name.equals("ns")) {
      return Optional.of(() -> index.count(unit));
    }
    if (Forest.CONTROLS.contains(name) && !variables.containsKey(name)) {
      return Optional.of(() -> 0);
    }
    Variable variable = variables.get(name);
    if (variable != null) {
      return Optional.of(() -> variable.values[at(variable.level)]);
    }
    List<String> files = index.files;
    return files.contains(name) ? Optional.of(() -> files.indexOf(name) + 1) : Optional.empty();
  }

  /** Sets a variable where the walk stands. A new one starts as 0; the forest's own is copied. */
  DoubleConsumer writer(Token name) {
    Optional<String> refusal = refusal(variables, name.text(), level);
    if (refusal.isPresent()) {
      throw name.fault(refusal.get());
    }
    if (written.add(name.text())) {
      Variable old = variables.get(name.text());
      double[] start = old == null ? new double[index.size(level)] : old.values.clone();
      variables.put(name.text(), new Variable(level, start, old == null ? "" : old.measure));
    }
    double[] values = variables.get(name.text()).values;
    return value -> values[at(level)] = value;
  }

  /** The forest with all that was written. */
  Forest result() {
    return new Forest(index, variables, forest.warnings());
  }

  private DoubleSupplier visible(Token name) {
    Optional<DoubleSupplier> reader = reader(name.text());
    if (reader.isEmpty()) {
      List<String> known =
          variables.keySet().stream().filter(n -> levelOf(n).compareTo(level) <= 0).toList();
      throw name.fault(
          "there is no variable " + name.text() + ". Here there are " + Names.listed(known) + ".");
    }
    Level owner = levelOf(name.text());
    if (owner.compareTo(level) > 0) {
      String whole = level == Level.UNIT ? "unit" : "data file";
      throw name.fault(
          name.text()
              + " is "
              + owner.noun
              + ", so it has no one value for a whole "
              + whole
              + ".");
    }
    return reader.get();
  }

  private Level levelOf(String name) {
    if (name.equals("s") || Forest.CONTROLS.contains(name)) {
      return Level.SCHEDULE;
    }
    if (name.equals("ns")) {
      return Level.UNIT;
    }
    return variables.containsKey(name) ? variables.get(name).level : Level.CONSTANT;
  }

  private int at(Level of) {
    return switch (of) {
      case CONSTANT -> 0;
      case FILE -> file;
      case UNIT -> unit;
      case SCHEDULE -> schedule;
    };
  }

  private String place() {
    return switch (level) {
      case CONSTANT, FILE -> "the data file " + index.files.get(file);
      case UNIT -> "unit " + index.ids.get(unit);
      case SCHEDULE -> index.describe(unit, schedule);
    };
  }
}
