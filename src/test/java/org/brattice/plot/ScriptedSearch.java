package org.brattice.plot;

import java.util.List;
import org.brattice.core.BranchAndBound;
import org.brattice.core.Facts;
import org.brattice.core.SearchStep;
import org.brattice.core.SearchStep.VariableRange;
import org.brattice.core.SearchTree;

/** A search that reports given bounds and incumbents, and a range that halves at each step. */
final class ScriptedSearch extends BranchAndBound<String> {
  private final double[] bounds;
  private final double[] incumbents;
  private int taken;

  ScriptedSearch(double[] bounds, double[] incumbents) {
    this.bounds = bounds;
    this.incumbents = incumbents;
  }

  @Override
  protected SearchStep advance(int number) {
    taken = number;
    double half = number == 1 ? Double.POSITIVE_INFINITY : Math.pow(0.5, number);
    return new SearchStep(
        number,
        SearchStep.Kind.BOUND,
        0,
        "Something happened.",
        List.of(Facts.titled("Prices", "Row", "Price").row("mesh", 2.5).build()),
        bounds[number - 1],
        incumbents[number - 1],
        0,
        List.of(
            new VariableRange("x", 3 - half, number == 1 ? Double.NaN : 3, 3 + half),
            new VariableRange("fixed", 7, 7, 7)));
  }

  @Override
  public boolean isDone() {
    return taken == bounds.length;
  }

  @Override
  public String result() {
    return "the result";
  }

  @Override
  public SearchTree tree() {
    return new SearchTree(List.of());
  }
}
