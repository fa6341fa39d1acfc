package org.brattice.planning;

import java.util.Arrays;

/**
 * What the objective loses, per unit, when a total is forced slightly away from its optimal value.
 *
 * <p>Each member that could enter loses α of the objective and moves the total by β, and the least
 * α/β is the cost if that move has room. At a degenerate basis it may have none, so the basis is
 * changed in place and the search repeated: the parametric simplex method of Gass and Saaty (1955),
 * stopped at the first move that changes the plan.
 */
final class ChangeCost {
  /** A β this small is rounding, though a gain of its size might be worth a move. */
  private static final double LENIENCY = 100;

  private final PlanModel model;
  private final GubBasis basis;
  private final Pricing objective;
  private final Pricing total;
  private final Move move;
  private Member cheapest;
  private double leastRatio;

  private ChangeCost(PlanModel model, Mix optimum) {
    this.model = model;
    Scales scales = new Scales(model);
    basis = new GubBasis(model, scales, optimum);
    objective = new Pricing(basis);
    total = new Pricing(basis);
    total.setLeniency(LENIENCY);
    double[] lower = new double[model.rows.length];
    double[] upper = new double[model.rows.length];
    Arrays.setAll(lower, t -> model.rows[t].limits.lower() * scales.row[t]);
    Arrays.setAll(upper, t -> model.rows[t].limits.upper() * scales.row[t]);
    move = new Move(basis, lower, upper);
  }

  /**
   * The cost of raising (+1) or lowering (−1) the last row of a model. It is +∞ where no plan has
   * such a change, and NaN if interrupted or defeated by rounding.
   */
  static double of(PlanModel model, Mix optimum, int direction) {
    return new ChangeCost(model, optimum).find(direction);
  }

  private double find(int direction) {
    int last = model.rows.length - 1;
    boolean isSound = basis.refresh();
    for (int k = 0; isSound && k < 10_000 && !Thread.currentThread().isInterrupted(); k++) {
      objective.update(model.objective, model.sense);
      total.update(last, direction);
      findCheapest();
      if (cheapest == null) {
        return Double.POSITIVE_INFINITY;
      }
      move.aim(cheapest);
      if (move.leaving == null || move.hasRoom()) {
        return leastRatio * basis.scales.row[last] / basis.scales.row[model.objective];
      }
      basis.exchange(move);
      isSound = basis.reinvert();
    }
    return Double.NaN;
  }

  private void findCheapest() {
    cheapest = null;
    leastRatio = Double.POSITIVE_INFINITY;
    for (int k = 0; k < model.zNames.size(); k++) {
      offer(Member.z(k), objective.gainOfZ(k), total.gainOfZ(k));
    }
    for (int p = 0; p < basis.size; p++) {
      offer(basis.binding[p], objective.gainOfRelease(p), total.gainOfRelease(p));
    }
    for (int i = 0; i < model.units() && leastRatio > 0; i++) {
      objective.valuation.value(i);
      total.valuation.value(i);
      for (int j = model.first[i]; j < model.first[i + 1]; j++) {
        double effect = total.valuation.worth(j) - total.valuation.worth(basis.keys[i]);
        double loss = objective.valuation.worth(basis.keys[i]) - objective.valuation.worth(j);
        if (effect > 0 && loss < leastRatio * effect && !model.rejected.get(j)) {
          offer(Member.schedule(i, j), objective.gainOfSchedule(i, j), total.gainOfSchedule(i, j));
        }
      }
    }
  }

  private void offer(Member member, double gain, double effect) {
    double loss = gain < 0 ? -gain : 0;
    if (effect > 0 && loss / effect < leastRatio) {
      leastRatio = loss / effect;
      cheapest = member;
    }
  }
}
