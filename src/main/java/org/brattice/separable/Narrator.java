package org.brattice.separable;

import static org.brattice.core.Numbers.brief;
import static org.brattice.core.Numbers.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.brattice.core.Facts;
import org.brattice.core.SearchStep;
import org.brattice.core.SearchStep.Kind;
import org.brattice.core.SearchStep.VariableRange;
import org.brattice.separable.GridLp.Candidate;

/** Puts what the search does into sentences and tables. */
final class Narrator {
  private static final int DIGITS = 8;
  private static final String FACTOR = "Linked factor";

  /** A step without its place in the run. */
  record Event(
      Kind kind, int node, String sentence, List<Facts> facts, List<VariableRange> ranges) {
    SearchStep step(int number, double bound, double incumbent, double seconds) {
      return new SearchStep(number, kind, node, sentence, facts, bound, incumbent, seconds, ranges);
    }
  }

  private final Layout layout;
  private final boolean hasLinks;

  Narrator(Layout layout) {
    this.layout = layout;
    hasLinks = layout.blocks.stream().anyMatch(block -> block.y != null);
  }

  Event started(Node root, boolean negated) {
    Facts.Builder table = Facts.titled("Sets", "Set", "Kind", "From", "To");
    int sets = 0;
    for (Block block : layout.blocks) {
      if (block.isSet()) {
        sets++;
        table.row(
            block.name(), block.y == null ? "plain" : "linked", block.x.low(), block.x.high());
      }
    }
    String sentence =
        "The program has %s, %s and %s. Each grid starts with the ends of its range.%s"
            .formatted(
                count(layout.variables.size(), "variable", "variables"),
                count(layout.rows.size() - 1, "row", "rows"),
                count(sets, "special ordered set", "special ordered sets"),
                negated ? " The search minimises the negative of the objective." : "");
    return event(Kind.START, root, sentence, table.build());
  }

  Event narrowed(Node node, Interval[] before) {
    return tightened(node, before, name(node) + ": the rows rule out part of ");
  }

  Event narrowedByPrices(Node node, Interval[] before, double ceiling) {
    String lead = ": reduced costs show that nothing can beat " + brief(ceiling, DIGITS);
    return tightened(node, before, name(node) + lead + " in part of ");
  }

  private Event tightened(Node node, Interval[] before, String lead) {
    Facts.Builder table =
        Facts.titled("Ranges narrowed", "Variable", "Was from", "Was to", "Now from", "Now to");
    int changed = 0;
    for (SeparableVariable variable : layout.variables) {
      Interval was = before[variable.index()];
      Interval now = node.ranges[variable.index()];
      if (!was.equals(now)) {
        changed++;
        table.row(layout.label(variable.name()), was.low(), was.high(), now.low(), now.high());
      }
    }
    return event(Kind.TIGHTEN, node, lead + count(changed, "range.", "ranges."), table.build());
  }

  Event conflict(Node node, String row) {
    String sentence = " is fathomed as infeasible: “" + row + "” cannot hold within its ranges.";
    return event(Kind.FATHOM, node, name(node) + sentence);
  }

  Event solved(Node node, GridLp lp, boolean complete) {
    Relaxation solution = node.solution;
    String lead = theLp(node, lp) + " gives " + brief(solution.objective(), DIGITS);
    String sentence =
        complete
            ? lead + ". No new point would lower that, so the bound is "
            : lead + ". New points could lower that, so the proven bound is only ";
    double noise = 1e-13 * Arrays.stream(solution.prices.multipliers).skip(1).map(Math::abs).sum();
    Facts.Builder rows = Facts.titled("The LP's rows", "Row", "From", "LP value", "To", "Price");
    for (int i = 1; i < layout.rows.size(); i++) {
      Layout.Row row = layout.rows.get(i);
      double price = -solution.prices.multipliers[i];
      price = Math.abs(price) > noise ? price : 0;
      double value = new Interval(row.low(), row.high()).clamp(solution.activities[i]);
      rows.row(layout.label(row.name()), limit(row.low()), value, limit(row.high()), price);
    }
    return event(
        Kind.BOUND,
        node,
        sentence + brief(node.bound, DIGITS) + ".",
        rows.build(),
        weights(solution));
  }

  private static Facts weights(Relaxation solution) {
    Facts.Builder table = Facts.titled("Weights", "Set", "Grid point", FACTOR, "Weight");
    for (WeightedGrid set : solution.sets) {
      for (int k = 0; k < set.weights.length; k++) {
        if (set.weights[k] > 0) {
          GridPoint point = set.points.get(k);
          table.row(set.block.name(), point.x, factor(set.block, point.y), set.weights[k]);
        }
      }
    }
    return table.build();
  }

  Event tooFewPoints(Node node, GridLp lp, PricedRows prices) {
    String sentence =
        " is infeasible. That may be the grid's fault, so new points are priced by how much they"
            + " would lessen the infeasibility.";
    return event(Kind.BOUND, node, theLp(node, lp) + sentence, infeasibilityPrices(prices));
  }

  Event infeasible(Node node, PricedRows prices) {
    String sentence =
        " is fathomed as infeasible: its LP has no solution, and no new point could give it one.";
    return event(Kind.FATHOM, node, name(node) + sentence, infeasibilityPrices(prices));
  }

  private Facts infeasibilityPrices(PricedRows prices) {
    Facts.Builder table = Facts.titled("Rows in conflict", "Row", "Infeasibility price");
    for (int i = 1; i < layout.rows.size(); i++) {
      if (prices.multipliers[i] != 0) {
        table.row(layout.rows.get(i).name(), -prices.multipliers[i]);
      }
    }
    return table.build();
  }

  Event interpolated(Node node, List<Candidate> added) {
    Facts.Builder table = Facts.titled("Points added", "Set", "Grid point", FACTOR, "Reduced cost");
    for (Candidate each : added) {
      Block block = layout.blocks.get(each.block());
      table.row(block.name(), each.point().x, factor(block, each.point().y), each.reducedCost());
    }
    String sets = count(added.size(), "set gains", "sets each gain");
    String sentence = ": " + sets + " the point where its reduced cost is most negative.";
    return event(Kind.INTERPOLATE, node, name(node) + sentence, table.build());
  }

  Event incumbent(Node node, double[] values, double objective) {
    Facts.Builder table = Facts.titled("The new incumbent", "Variable", "In the LP", "Exact");
    boolean moved = false;
    for (SeparableVariable variable : layout.variables) {
      double relaxed = node.solution.values[variable.index()];
      double exact = values[variable.index()];
      moved |= Math.abs(exact - relaxed) > 1e-9 * (1 + Math.abs(exact));
      table.row(layout.label(variable.name()), relaxed, exact);
    }
    String how =
        moved ? "after a Newton correction, the LP's point" : "the LP's point as it stands";
    String sentence =
        "%s: %s meets every row exactly. It is the new incumbent, at %s."
            .formatted(name(node), how, brief(objective, DIGITS));
    return event(Kind.INCUMBENT, node, sentence, table.build());
  }

  Event pruned(Node node, double ceiling, boolean hasIncumbent, boolean itsOwn) {
    String rival =
        itsOwn
            ? "meets the incumbent that it gave"
            : hasIncumbent ? "cannot beat the incumbent" : "cannot beat the best known";
    String within = node.bound < ceiling ? ", to within the gap allowed." : ".";
    String sentence =
        name(node) + " is fathomed: its bound, " + brief(node.bound, DIGITS) + ", " + rival + ", ";
    return event(Kind.FATHOM, node, sentence + brief(ceiling, DIGITS) + within);
  }

  Event split(Node node, Split split, int firstChild) {
    String sentence =
        "%s is split into node %d (%s) and node %d (%s). %s"
            .formatted(
                name(node),
                firstChild,
                split.first().label(),
                firstChild + 1,
                split.second().label(),
                split.reason());
    if (node.solution == null) {
      return event(Kind.SPLIT, node, sentence);
    }
    Facts.Builder table =
        Facts.titled(
            "Estimated degradation", "Set", "Weighted from", "Mean", "Weighted to", "Degradation");
    for (WeightedGrid set : node.solution.byDegradation()) {
      double degradation = node.solution.degradation(set);
      table.row(set.block.name(), set.outermost(-1).x, set.x, set.outermost(1).x, degradation);
    }
    return event(Kind.SPLIT, node, sentence, table.build());
  }

  Event failed(Node node) {
    String sentence =
        ": the LP gave no answer that could be verified, so the bound stays as it was.";
    return event(Kind.BOUND, node, name(node) + sentence);
  }

  Event undecided(Node node) {
    String sentence = " is left undecided: rounding hides whether it holds a better solution.";
    return event(Kind.FATHOM, node, name(node) + sentence);
  }

  Event ray(Node node) {
    String sentence = ": the LP is unbounded, so the program is too if it has any solution.";
    return event(Kind.BOUND, node, name(node) + sentence);
  }

  Event interrupted(Node node) {
    return event(Kind.BOUND, node, name(node) + ": interrupted. The next step goes on from here.");
  }

  Event finished(SeparableResult result) {
    List<VariableRange> ranges = new ArrayList<>();
    if (result.hasSolution()) {
      for (SeparableVariable variable : layout.variables) {
        double value = result.value(variable);
        ranges.add(new VariableRange(variable.name(), value, value, value));
      }
    }
    List<Facts> facts = result.facts();
    return new Event(Kind.FINISH, 0, result.toString(), facts, ranges);
  }

  private static String theLp(Node node, GridLp lp) {
    return name(node) + ": the LP on " + count(lp.pointCount(), "grid point", "grid points");
  }

  private static String name(Node node) {
    return "Node " + node.id;
  }

  private static Facts withoutFactor(Facts table) {
    int column = table.columns().indexOf(FACTOR);
    return column < 0
        ? table
        : new Facts(
            table.title(),
            without(table.columns(), column),
            table.rows().stream().map(row -> without(row, column)).toList());
  }

  private static <T> List<T> without(List<T> cells, int place) {
    List<T> rest = new ArrayList<>(cells);
    rest.remove(place);
    return rest;
  }

  private static double limit(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private static double factor(Block block, double y) {
    return block.y == null ? Double.NaN : y;
  }

  private Event event(Kind kind, Node node, String sentence, Facts... facts) {
    List<VariableRange> ranges = new ArrayList<>();
    for (SeparableVariable variable : layout.variables) {
      Interval range = node.ranges[variable.index()];
      double value = node.solution == null ? Double.NaN : node.solution.values[variable.index()];
      ranges.add(new VariableRange(variable.name(), range.low(), range.clamp(value), range.high()));
    }
    List<Facts> tables =
        Arrays.stream(facts).map(table -> hasLinks ? table : withoutFactor(table)).toList();
    return new Event(kind, node.id, sentence, tables, ranges);
  }
}
