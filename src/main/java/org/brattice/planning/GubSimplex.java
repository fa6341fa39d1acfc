package org.brattice.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.brattice.core.Numbers;
import org.brattice.core.Status;
import org.brattice.planning.Member.Kind;

/**
 * The simplex method of Lappi (1992) on a {@link GubBasis}.
 *
 * <p>It takes the violated rows in order, and pushes each to its range and no further while all
 * rows that hold go on holding. Then it pushes the objective. A row binds only once it blocks a
 * move, so rows that depend on others do no harm.
 */
final class GubSimplex {
  private static final int UPDATES_PER_INVERSION = 100;
  private static final int MOST_RESTARTS = 3;
  private static final int IDLE_MOVES_PER_LEVEL = 1000;
  private static final double IN_RANGE = 1e-12;

  final PlanModel model;
  GubBasis basis;
  Pricing pricing;
  Move move;

  /** The row being pushed, and +1 for up or −1 for down. */
  int goal;

  int direction;
  long changes;
  Status status = Status.PAUSED;

  /** Why there is no optimum; empty where there is one. */
  String reason = "";

  private final Scales scales;
  private final boolean[] enforced;
  private final double[] lower;
  private final double[] upper;
  private int restarts;
  private int idleMoves;
  private boolean isFresh;

  GubSimplex(PlanModel model, StartingKeys start) {
    this.model = model;
    scales = new Scales(model);
    enforced = new boolean[model.rows.length];
    lower = new double[enforced.length];
    upper = new double[enforced.length];
    startFrom(start.keys);
    if (start.estimate != null) {
      pricing.siftAround(start.estimate);
    }
    for (int t = 0; t < model.statedRows && status == Status.PAUSED; t++) {
      checkReach(t);
    }
  }

  /** Whether all rows hold. */
  boolean isFeasible() {
    return goal == model.objective;
  }

  /** A row's present value, in the user's units. */
  double value(int row) {
    return basis.activity[row] / scales.row[row];
  }

  /** Makes one change of basis and gives true, or gives false having ended or taken a new goal. */
  boolean iterate() {
    Member entering = pricing.candidate();
    if (entering != null) {
      move.aim(entering);
    }
    boolean isDoubtful = entering != null && move.isShaky() && basis.updates > 0;
    if (isDoubtful) {
      reinvert(false);
      return false;
    }
    if (entering == null || move.leaving == null) {
      conclude(entering != null);
      return false;
    }
    int updates = basis.updates;
    basis.exchange(move);
    changes++;
    isFresh = false;
    watchForIdling();
    if (!isFeasible() && basis.placeOf[goal] >= 0) {
      // The goal met its limit from outside, which is the other side from usual.
      basis.binding[basis.placeOf[goal]] = Member.row(goal, -direction);
      enforced[goal] = true;
      chooseGoal();
    } else if (basis.updates >= UPDATES_PER_INVERSION) {
      reinvert(false);
    } else if (basis.updates > updates) {
      pricing.update(goal, direction);
    }
    return true;
  }

  private void startFrom(int[] keys) {
    basis = new GubBasis(model, scales, Mix.of(keys));
    basis.refresh();
    pricing = new Pricing(basis);
    move = new Move(basis, lower, upper);
    Arrays.fill(enforced, false);
    chooseGoal();
  }

  /** Enforces every row that holds, and takes the first other one, or else the objective. */
  private void chooseGoal() {
    goal = model.objective;
    direction = model.sense;
    for (int t = enforced.length - 1; t >= 0; t--) {
      ModelRow row = model.rows[t];
      enforced[t] |= row.limits.violation(value(t)) <= IN_RANGE * row.magnitude;
      lower[t] = enforced[t] ? row.limits.lower() * scales.row[t] : Double.NEGATIVE_INFINITY;
      upper[t] = enforced[t] ? row.limits.upper() * scales.row[t] : Double.POSITIVE_INFINITY;
      goal = enforced[t] ? goal : t;
    }
    if (!isFeasible()) {
      RowLimits limits = model.rows[goal].limits;
      direction = value(goal) < limits.lower() ? 1 : -1;
      (direction > 0 ? upper : lower)[goal] = needed(goal, direction) * scales.row[goal];
    }
    idleMoves = 0;
    pricing.setLeniency(1);
    pricing.update(goal, direction);
  }

  /** Rounding can offer gains for ever. After many moves that gain nothing, ask more of a gain. */
  private void watchForIdling() {
    boolean gained = direction * move.length * move.rowRates[goal] > IN_RANGE;
    idleMoves = gained ? 0 : idleMoves + 1;
    if (idleMoves > 0 && idleMoves % (IDLE_MOVES_PER_LEVEL + 20 * enforced.length) == 0) {
      pricing.setLeniency(
          Math.pow(10, idleMoves / (IDLE_MOVES_PER_LEVEL + 20.0 * enforced.length)));
    }
  }

  private void reinvert(boolean fromData) {
    if (fromData ? basis.refresh() : basis.reinvert()) {
      pricing.update(goal, direction);
    } else {
      restart();
    }
  }

  /** Nothing can enter, or nothing stops what does. Proves that, from freshly summed figures. */
  private void conclude(boolean isUnblocked) {
    if (!isFresh) {
      isFresh = true;
      int restartsBefore = restarts;
      reinvert(true);
      if (isUnblocked || restarts > restartsBefore) {
        return;
      }
    }
    Proof proof = new Proof(basis);
    if (!proof.isFeasible(enforced)) {
      restart();
    } else if (!isFeasible() && shortfall() <= proof.allowance(goal)) {
      enforced[goal] = true;
      chooseGoal();
    } else if (isUnblocked && isFeasible() && proof.isRay(zRates())) {
      end(Status.UNBOUNDED, "Nothing limits " + Names.listed(growing()) + ".");
    } else if (isUnblocked || !proof.isOptimal(goal, pricing.valuation)) {
      if (isUnblocked || pricing.candidate() == null) {
        restart();
      }
    } else if (isFeasible()) {
      end(Status.OPTIMAL, "");
    } else {
      end(Status.INFEASIBLE, outOfReach(goal, direction, value(goal)) + obstacles());
    }
  }

  private void restart() {
    if (++restarts > MOST_RESTARTS) {
      end(
          Status.NOT_CONVERGED,
          "Rounding defeated the solver. Look for nearly dependent rows, or numbers of very different sizes in one row.");
    } else {
      startFrom(basis.mix().heaviest());
    }
  }

  private void end(Status outcome, String why) {
    status = outcome;
    reason = why;
  }

  private double shortfall() {
    return model.rows[goal].limits.violation(value(goal));
  }

  private double needed(int row, int way) {
    return way > 0 ? model.rows[row].limits.lower() : model.rows[row].limits.upper();
  }

  private void checkReach(int row) {
    for (int way = -1; way <= 1; way += 2) {
      double reach = model.rows[row].reach(way);
      if (way * (needed(row, way) - reach) > 4 * Proof.TOLERANCE * model.rows[row].magnitude) {
        end(Status.INFEASIBLE, outOfReach(row, way, reach) + ", whatever the other rows ask.");
      }
    }
  }

  private String outOfReach(int row, int way, double reach) {
    return "%s must be at %s %s, but can be no %s than %s"
        .formatted(
            "R" + model.describe(row).substring(1),
            way > 0 ? "least" : "most",
            Numbers.brief(needed(row, way), 9),
            way > 0 ? "more" : "less",
            Numbers.brief(reach, 9));
  }

  /** The end of a sentence that names the rows whose prices hold the goal back. */
  private String obstacles() {
    List<String> rows = new ArrayList<>();
    for (int t = 0; t < model.statedRows; t++) {
      if (t != goal && Math.abs(pricing.valuation.weights[t]) > IN_RANGE * scales.row[t]) {
        rows.add(Integer.toString(t + 1));
      }
    }
    String holding = rows.size() == 1 ? " while row %s holds." : " while rows %s hold.";
    return rows.isEmpty() ? "." : holding.formatted(Names.listed(rows));
  }

  /** How fast each z-variable grows along the present move, in the user's units. */
  private double[] zRates() {
    double[] rates = new double[model.zNames.size()];
    double largest = 0;
    for (int c = 0; c <= basis.size; c++) {
      Member member = c < basis.size ? basis.members[c] : move.entering;
      if (member.kind() == Kind.Z) {
        rates[member.index()] = c < basis.size ? move.columnRates[c] : 1;
        largest = Math.max(largest, rates[member.index()]);
      }
    }
    for (int k = 0; k < rates.length; k++) {
      rates[k] = rates[k] > IN_RANGE * largest ? rates[k] * scales.z[k] : 0;
    }
    return rates;
  }

  private List<String> growing() {
    double[] rates = zRates();
    return model.zNames.stream().filter(name -> rates[model.zNames.indexOf(name)] > 0).toList();
  }
}
