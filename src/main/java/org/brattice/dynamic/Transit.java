package org.brattice.dynamic;

import java.util.List;
import org.brattice.core.BadInputException;
import org.brattice.core.Numbers;
import org.brattice.dynamic.DynamicSum.Term;

/**
 * The chain of extra states that takes the lags out of one row. State k of the chain holds what
 * will reach the row k − 1 periods from now. Each period everything moves one state along, and a
 * term with lag k joins at state k.
 */
final class Transit {
  final String name;

  /** The number of states: the longest lag, but no more than the horizon. */
  final int length;

  /** The place of the chain's first state among the problem's states. */
  final int firstState;

  final List<Term> terms;

  private final double[] initial;

  Transit(DynamicProblem problem, String name, DynamicSum sum, int firstState) {
    this.name = name;
    this.firstState = firstState;
    terms = sum.terms().stream().filter(term -> term.lag > 0).toList();
    length = Math.min(problem.periods(), terms.stream().mapToInt(term -> term.lag).max().orElse(0));
    initial = new double[length];
    for (Term term : terms) {
      double[] history = problem.declared(term.variable).history;
      if (history.length < term.lag) {
        throw new BadInputException(
            name
                + " looks back "
                + Numbers.count(term.lag, "period", "periods")
                + " at "
                + term.variable
                + ", whose history has "
                + Numbers.count(history.length, "value", "values")
                + ".");
      }
      for (int t = 0; t < Math.min(length, term.lag); t++) {
        initial[t] += term.coefficient[t % problem.cycle] * history[history.length - term.lag + t];
      }
    }
  }

  /** What is under way at the start and arrives in period t. */
  double arrival(int t) {
    return initial[t];
  }
}
