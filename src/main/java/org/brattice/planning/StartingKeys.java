package org.brattice.planning;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.brattice.core.Numbers;
import org.brattice.core.Progress;
import org.brattice.core.Status;

/**
 * The schedule on which each unit starts.
 *
 * <p>From the schedules best for the objective alone, the simplex changes every unit dozens of
 * times, because its prices swing. But prices hardly depend on any one unit. So a large forest
 * first has a sample of its units solved, scaled up to the whole and itself started in this way,
 * and each unit starts on the schedule that is best at the sample's prices.
 */
final class StartingKeys {
  /** A forest of at most so many units is solved directly. */
  static final int FEW_UNITS = 500;

  private static final int UNITS_PER_SAMPLED = 8;
  private static final int FEWEST_OF_A_GROUP = 16;

  final int[] keys;
  final String sentence;

  /** The row weights from a sample; null where there was none. */
  final Valuation estimate;

  /**
   * Chooses the keys.
   *
   * @param earlier the schedules of an earlier plan, or null
   * @param mustStop whether to make do with a sample's prices as they stand
   */
  StartingKeys(PlanModel model, Planning planning, int[] earlier, BooleanSupplier mustStop) {
    Forest sample = model.units() > FEW_UNITS && model.rows.length > 1 ? sample(model) : null;
    Valuation valuation = new Valuation(model);
    if (sample != null) {
      double[] weights = weights(sample, planning, mustStop);
      System.arraycopy(weights, 0, valuation.weights, 0, weights.length);
      sentence =
          "Each unit starts on the schedule that is best at the prices of a sample of %s units."
              .formatted(Numbers.fixed(sample.index.units(), 0));
    } else {
      valuation.weights[model.objective] = model.sense;
      sentence =
          earlier == null
              ? "Each unit starts on the schedule that is best for the objective alone."
              : "Each unit starts on its schedule in the earlier plan.";
    }
    estimate = sample == null ? null : valuation;
    keys = new int[model.units()];
    for (int i = 0; i < keys.length; i++) {
      boolean stays = sample == null && earlier != null && !model.rejected.get(earlier[i]);
      keys[i] = stays ? earlier[i] : valuation.best(i, model.rejected.nextClearBit(model.first[i]));
    }
  }

  /** The row weights at which the sample's solve ends, with an optimum or without. */
  private static double[] weights(Forest sample, Planning planning, BooleanSupplier mustStop) {
    PlanModel model = PlanModel.of(sample, planning.problem, planning.side);
    GubSimplex simplex = new GubSimplex(model, new StartingKeys(model, planning, null, mustStop));
    Progress progress = Progress.start();
    while (simplex.status == Status.PAUSED && !mustStop.getAsBoolean()) {
      simplex.iterate();
      progress.report(
          () -> "Estimating prices from " + Numbers.count(model.units(), "unit", "units"));
    }
    return simplex.pricing.valuation.weights;
  }

  /** Evenly spaced units of each group, each standing for those passed over; null if not few. */
  private static Forest sample(PlanModel model) {
    int[] sizes = new int[model.rowsOfGroup.length];
    Arrays.stream(model.groupOf).forEach(group -> sizes[group]++);
    int[] quotas =
        Arrays.stream(sizes)
            .map(size -> Math.max(size / UNITS_PER_SAMPLED, Math.min(size, FEWEST_OF_A_GROUP)))
            .toArray();
    if (Arrays.stream(quotas).sum() > model.units() / 2) {
      return null;
    }
    IntStream.Builder chosen = IntStream.builder();
    int[] credit = new int[sizes.length];
    for (int i = 0; i < model.units(); i++) {
      int group = model.groupOf[i];
      credit[group] += quotas[group];
      if (credit[group] >= sizes[group]) {
        credit[group] -= sizes[group];
        chosen.add(i);
      }
    }
    return Regrouping.sample(
        model.forest,
        chosen.build().toArray(),
        unit -> (double) sizes[model.groupOf[unit]] / quotas[model.groupOf[unit]]);
  }
}
