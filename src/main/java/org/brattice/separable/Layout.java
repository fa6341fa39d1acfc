package org.brattice.separable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.brattice.core.BadInputException;
import org.brattice.separable.Block.Shape;
import org.brattice.separable.SeparableProgram.Limit;
import org.brattice.separable.SeparableProgram.SignRule;
import org.brattice.separable.SeparableSum.Term;

/**
 * A program sorted into blocks. Row 0 is the objective, to be minimised.
 *
 * <p>Each pair of variables that meet in a product has a block. So has each other variable. All of
 * a variable's own terms go to one block, its home, and a further row ties each of its other
 * appearances to that one.
 */
final class Layout {
  static final int OBJECTIVE = 0;

  /**
   * The limits on a sum of blocks.
   *
   * @param implied whether it holds of itself at any point that meets the other rows
   */
  record Row(String name, double low, double high, boolean implied) {}

  private record Pair(SeparableVariable x, SeparableVariable y) {}

  final List<SeparableVariable> variables;
  final List<Row> rows = new ArrayList<>();
  final List<Block> blocks = new ArrayList<>();

  /** The objective's constant. */
  final double constant;

  private final Map<Pair, SortedMap<Integer, Map<Shape, Double>>> parts = new LinkedHashMap<>();
  private final Map<SeparableVariable, Pair> homes = new LinkedHashMap<>();
  private final Map<String, String> labels = new HashMap<>();
  private final List<List<Block>> blocksByRow = new ArrayList<>();

  Layout(
      List<SeparableVariable> variables,
      SeparableSum objective,
      List<Limit> limits,
      List<SignRule> signRules,
      Map<String, String> units) {
    units.keySet().forEach(name -> labels.put(name, Notation.label(name, units)));
    this.variables = List.copyOf(variables);
    constant = objective.constantPart();
    List<SeparableSum> sums = new ArrayList<>(List.of(objective));
    rows.add(new Row("objective", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true));
    for (Limit limit : limits) {
      double shift = limit.sum().constantPart();
      sums.add(limit.sum());
      rows.add(new Row(limit.name(), limit.low() - shift, limit.high() - shift, limit.implied()));
    }
    findHomes(sums.stream().flatMap(sum -> sum.terms().keySet().stream()).toList(), signRules);
    for (int i = 0; i < sums.size(); i++) {
      for (Map.Entry<Term, Double> entry : sums.get(i).terms().entrySet()) {
        place(i, entry.getKey(), entry.getValue());
      }
    }
    for (Pair pair : parts.keySet()) {
      tie(pair, pair.x);
      tie(pair, pair.y);
    }
    Map<Pair, SignRule> rules = new LinkedHashMap<>();
    signRules.forEach(rule -> rules.put(new Pair(rule.x(), rule.y()), rule));
    parts.forEach((pair, byRow) -> blocks.add(new Block(pair.x, pair.y, rules.get(pair), byRow)));
    rows.forEach(row -> blocksByRow.add(new ArrayList<>()));
    for (Block block : blocks) {
      check(block);
      for (int row : block.rows) {
        blocksByRow.get(row).add(block);
      }
    }
  }

  /** The name of a variable or a row with its unit. */
  String label(String name) {
    return labels.getOrDefault(name, name);
  }

  List<Block> blocksIn(int row) {
    return blocksByRow.get(row);
  }

  Interval[] fullRanges() {
    return variables.stream().map(SeparableVariable::range).toArray(Interval[]::new);
  }

  /** The exact value of each row, without its constant. */
  double[] activities(double[] values) {
    return summed(block -> block.entries(values[block.x.index()], block.partner(values)));
  }

  /** The size of the terms of each row. */
  double[] sizes(double[] values) {
    return summed(block -> block.sizes(values[block.x.index()], block.partner(values)));
  }

  private double[] summed(Function<Block, double[]> part) {
    double[] sums = new double[rows.size()];
    for (Block block : blocks) {
      double[] entries = part.apply(block);
      for (int r = 0; r < entries.length; r++) {
        sums[block.rows[r]] += entries[r];
      }
    }
    return sums;
  }

  /** The user's Java functions in the program. */
  List<CodedCurve> codedCurves() {
    return blocks.stream()
        .flatMap(block -> block.shapes().stream())
        .flatMap(shape -> shape.curve().coded())
        .distinct()
        .toList();
  }

  private void findHomes(List<Term> terms, List<SignRule> signRules) {
    List<Pair> linked = new ArrayList<>();
    terms.stream().filter(t -> t.y() != null).forEach(t -> linked.add(new Pair(t.x(), t.y())));
    signRules.forEach(rule -> linked.add(new Pair(rule.x(), rule.y())));
    linked.forEach(pair -> homes.putIfAbsent(pair.x, pair));
    terms.stream()
        .filter(term -> !term.isLinear())
        .forEach(term -> homes.putIfAbsent(term.x(), new Pair(term.x(), null)));
    linked.forEach(pair -> homes.putIfAbsent(pair.y, pair));
    for (SeparableVariable variable : variables) {
      Pair home = homes.computeIfAbsent(variable, alone -> new Pair(alone, null));
      if (home.x.equals(variable)) {
        parts.put(home, new TreeMap<>());
      }
    }
    linked.forEach(pair -> parts.putIfAbsent(pair, new TreeMap<>()));
  }

  private void place(int row, Term term, double coefficient) {
    if (term.y() != null) {
      add(new Pair(term.x(), term.y()), row, new Shape(term.curve(), true), coefficient);
    } else {
      Pair home = homes.get(term.x());
      add(
          home,
          row,
          home.x.equals(term.x()) ? new Shape(term.curve(), false) : Shape.Y,
          coefficient);
    }
  }

  private void tie(Pair pair, SeparableVariable variable) {
    if (variable != null && !homes.get(variable).equals(pair)) {
      Pair home = homes.get(variable);
      add(home, rows.size(), home.x.equals(variable) ? Shape.X : Shape.Y, 1);
      add(pair, rows.size(), pair.x.equals(variable) ? Shape.X : Shape.Y, -1);
      String name = "same %s in %s × %s".formatted(variable.name(), pair.x.name(), pair.y.name());
      rows.add(new Row(name, 0, 0, true));
    }
  }

  private void add(Pair pair, int row, Shape shape, double coefficient) {
    parts
        .get(pair)
        .computeIfAbsent(row, any -> new LinkedHashMap<>())
        .merge(shape, coefficient, Double::sum);
  }

  private static void check(Block block) {
    if (!block.isSet()) {
      return;
    }
    for (SeparableVariable variable :
        block.y == null ? List.of(block.x) : List.of(block.x, block.y)) {
      if (!variable.range().isFinite()) {
        throw new BadInputException(
            "Variable %s is in a curve or a product, so it needs finite bounds, but has %s."
                .formatted(variable.name(), Notation.range(variable.range())));
      }
    }
    for (Shape shape : block.shapes()) {
      CurveSum alone = new CurveSum(List.of(shape.curve()));
      for (double sign : new double[] {1, -1}) {
        Minimum least = alone.minimum(new double[] {sign}, block.x.low(), block.x.high());
        if (!Double.isFinite(least.floor())) {
          throw new BadInputException(
              "%s is not finite everywhere from %s. Narrow the bounds of %s."
                  .formatted(
                      shape.curve().text(block.x.name()),
                      block.x.name() + " = " + Notation.range(block.x.range()),
                      block.x.name()));
        }
      }
    }
  }
}
