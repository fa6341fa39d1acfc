package org.brattice.separable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.brattice.core.BadInputException;
import org.brattice.core.Facts;
import org.brattice.core.Numbers;
import org.brattice.separable.SeparableSum.Term;

/**
 * Minimise Σ f(x) subject to rows Σ g(x) within limits, where each f and g is a function of one
 * variable or a product y·f(x). Nothing need be convex, but a variable that is not linear
 * throughout needs finite bounds.
 *
 * <pre>{@code
 * var program = new SeparableProgram();
 * var x = program.variable("x", 0, 6);
 * var y = program.variable("y", 0, 4);
 * program.row("area", y.times(x)).atMost(4);
 * program.maximize(x.plus(y)).solve();
 * }</pre>
 *
 * <p>Mutable. A search takes the program as it stands, and later changes do not affect it.
 */
public final class SeparableProgram {
  /** The limits {@code low ≤ sum ≤ high}. */
  record Limit(String name, SeparableSum sum, double low, double high, boolean implied) {}

  /** The rule direction·(x − pivot)·y ≥ 0, where the direction is 1 or −1. */
  record SignRule(SeparableVariable x, double pivot, double direction, SeparableVariable y) {}

  /** How a search runs. */
  record Settings(
      double gap,
      double seconds,
      double pseudoPrice,
      boolean narrowing,
      double cutoff,
      Predicate<double[]> acceptance) {}

  private final List<SeparableVariable> variables = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final List<Limit> limits = new ArrayList<>();
  private final List<SignRule> signRules = new ArrayList<>();
  private final Map<String, String> units = new HashMap<>();
  private SeparableSum objective = SeparableSum.constant(0);
  private double sense = 1;
  private double gap = 1e-6;
  private double seconds = Double.POSITIVE_INFINITY;
  private double pseudoPrice = 1e-4;
  private boolean narrowing = true;
  private double cutoff = Double.NaN;
  private Predicate<double[]> acceptance = values -> true;

  /** A program with no variables yet. */
  public SeparableProgram() {}

  /** A row that awaits its limits. It joins the program when it gets them. */
  public final class PendingRow {
    private final String name;
    private final SeparableSum sum;
    private final boolean implied;

    private PendingRow(String name, SeparableSum sum, boolean implied) {
      this.name = name;
      this.sum = own(sum);
      this.implied = implied;
    }

    /** Adds the row as an equation. */
    public SeparableProgram equalTo(double value) {
      return between(value, value);
    }

    /** Adds the row with an upper limit. */
    public SeparableProgram atMost(double high) {
      return between(Double.NEGATIVE_INFINITY, high);
    }

    /** Adds the row with a lower limit. */
    public SeparableProgram atLeast(double low) {
      return between(low, Double.POSITIVE_INFINITY);
    }

    /** Adds the row with both limits. */
    public SeparableProgram between(double low, double high) {
      requireRange("Row " + name, low, high);
      limits.add(new Limit(name, sum, low, high, implied));
      return SeparableProgram.this;
    }
  }

  /** Adds a variable with a name of its own and bounds, which may be infinite if it is linear. */
  public SeparableVariable variable(String name, double low, double high) {
    require(name != null && !name.isBlank(), "A variable needs a name.");
    requireRange("Variable " + name, low, high);
    require(names.add(name), "The program already has a variable called " + name + ".");
    variables.add(new SeparableVariable(variables.size(), name, new Interval(low, high)));
    return variables.get(variables.size() - 1);
  }

  /** Starts a row, as in {@code row("area", y.times(x)).atMost(4)}. */
  public PendingRow row(String name, SeparableSum sum) {
    return new PendingRow(name, sum, false);
  }

  /** Starts a row that follows from the others. It raises bounds, and solutions skip its check. */
  public PendingRow impliedRow(String name, SeparableSum sum) {
    return new PendingRow(name, sum, true);
  }

  /**
   * Forbids y to have the opposite sign to {@code line}, which is a·x + b for another variable x.
   * Where either is zero, the other is free.
   */
  public SeparableProgram sameSign(SeparableSum line, SeparableVariable y) {
    own(line.plus(y));
    List<Term> terms = List.copyOf(line.terms().keySet());
    require(
        terms.size() == 1 && terms.get(0).isLinear() && !terms.get(0).x().equals(y),
        "sameSign needs a·x + b in one variable other than %s, but has %s."
            .formatted(y.name(), line));
    SeparableVariable x = terms.get(0).x();
    require(
        signRules.stream().noneMatch(rule -> rule.x.equals(x) && rule.y.equals(y)),
        "The sign of %s is already tied to %s.".formatted(y.name(), x.name()));
    double slope = line.terms().get(terms.get(0));
    signRules.add(new SignRule(x, -line.constantPart() / slope + 0.0, Math.signum(slope), y));
    return this;
  }

  /** Sets the objective, to be made as small as possible. */
  public SeparableProgram minimize(SeparableSum sum) {
    objective = own(sum);
    sense = 1;
    return this;
  }

  /** Sets the objective, to be made as large as possible. Steps speak of its negative. */
  public SeparableProgram maximize(SeparableSum sum) {
    objective = own(sum);
    sense = -1;
    return this;
  }

  /** Names the unit of a variable, a row or the "objective", for tables and charts. */
  public SeparableProgram unit(String name, String unit) {
    units.put(name, unit);
    return this;
  }

  /** Sets the relative gap that counts as optimal; 1e-6 unless set, and in effect 1e-8 or more. */
  public SeparableProgram gap(double relative) {
    require(
        relative >= 0 && relative < 1,
        "The gap must be a fraction from 0 to below 1, such as 1e-6, but is " + relative + ".");
    gap = relative;
    return this;
  }

  /** Limits the solver's time, in seconds; none unless set. */
  public SeparableProgram timeLimit(double limit) {
    require(limit > 0, "The time limit must be above 0 seconds, but is " + limit + ".");
    seconds = limit;
    return this;
  }

  /** Sets the least price put on a unit of error in a row when choosing a set; 1e-4 unless set. */
  public SeparableProgram pseudoPrice(double price) {
    require(
        price > 0 && Double.isFinite(price),
        "The pseudo price must be above 0, but is " + price + ".");
    pseudoPrice = price;
    return this;
  }

  /** Whether rows and prices are used to narrow each node's ranges; true unless set. */
  public SeparableProgram narrowing(boolean wanted) {
    narrowing = wanted;
    return this;
  }

  /** Looks only for solutions better than this objective. If there is none, ends infeasible. */
  public SeparableProgram cutoff(double value) {
    require(!Double.isNaN(value), "The cutoff must be a number.");
    cutoff = value;
    return this;
  }

  /**
   * Sets a last check on each solution before it becomes the incumbent, given the values by {@link
   * SeparableVariable#index()}. It is for confirming solutions, not for further constraints.
   */
  public SeparableProgram accepting(Predicate<double[]> check) {
    acceptance = check;
    return this;
  }

  /** The variables, in the order added. */
  public List<SeparableVariable> variables() {
    return List.copyOf(variables);
  }

  /** The variables with their bounds, and the objective and the rows written out. */
  public List<Facts> facts() {
    Facts.Builder bounds = Facts.titled("Variables", "Variable", "From", "To");
    variables.forEach(v -> bounds.row(Notation.label(v.name(), units), v.low(), v.high()));
    Facts.Builder rows = Facts.titled("Objective and rows", "Row", "Formula");
    rows.row(sense > 0 ? "minimise" : "maximise", objective.toString());
    limits.forEach(limit -> rows.row(Notation.label(limit.name, units), text(limit)));
    for (SignRule rule : signRules) {
      SeparableSum line = rule.x.minus(rule.pivot).times(rule.direction);
      rows.row("sign of " + rule.y.name(), "not opposite to the sign of " + line);
    }
    return List.of(bounds.build(), rows.build());
  }

  /** A search that has not yet taken a step. */
  public SeparableSearch search() {
    return search(0);
  }

  /** A search whose nodes are numbered from {@code firstNode}, to be part of a larger tree. */
  public SeparableSearch search(int firstNode) {
    double ceiling = Double.isNaN(cutoff) ? Double.POSITIVE_INFINITY : sense * cutoff;
    return new SeparableSearch(
        new Layout(variables, objective.times(sense), limits, signRules, units),
        sense,
        new Settings(gap, seconds, pseudoPrice, narrowing, ceiling, acceptance),
        firstNode);
  }

  /** Searches to the end, the time limit or an interruption. */
  public SeparableResult solve() {
    return search().run();
  }

  private static String text(Limit limit) {
    String low = Notation.multiple(limit.low, "");
    String high = Notation.multiple(limit.high, "");
    if (limit.low == limit.high) {
      return limit.sum + " = " + low;
    }
    if (Double.isInfinite(limit.high)) {
      return limit.sum + " ≥ " + low;
    }
    return (Double.isInfinite(limit.low) ? "" : low + " ≤ ") + limit.sum + " ≤ " + high;
  }

  private SeparableSum own(SeparableSum sum) {
    for (Term term : sum.terms().keySet()) {
      term.x().indexIn(variables);
      if (term.y() != null) {
        term.y().indexIn(variables);
      }
    }
    return sum;
  }

  private static void requireRange(String what, double low, double high) {
    if (!(low <= high && low < Double.POSITIVE_INFINITY && high > Double.NEGATIVE_INFINITY)) {
      throw new BadInputException(
          "%s needs limits with the lower first, but has %s and %s.".formatted(what, low, high));
    }
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new BadInputException(message);
    }
  }

  @Override
  public String toString() {
    return "Separable program of %s and %s"
        .formatted(
            Numbers.count(variables.size(), "variable", "variables"),
            Numbers.count(limits.size(), "row", "rows"));
  }
}
