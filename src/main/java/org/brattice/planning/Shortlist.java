package org.brattice.planning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The few schedules of a large forest that are worth pricing at every step: sifting, after Bixby
 * and others (1992), steadied by an estimate of the final prices.
 *
 * <p>The list starts with the schedules that the least change of the estimate would make the best
 * of their unit. When none of them gains, a pass over all schedules adds those that do gain and
 * that cost least, at the estimate, for what they gain. If that pass finds none, nothing can enter.
 */
final class Shortlist {
  /** The first list has this many schedules, times the root of units times rows. */
  private static final int BREADTH = 12;

  private record Ranked(double rank, int unit, int schedule) {}

  private final GubBasis basis;
  private final PlanModel model;
  private final Valuation estimate;
  private final List<Member> members = new ArrayList<>();
  private final BitSet listed = new BitSet();
  private final PriorityQueue<Ranked> nearest =
      new PriorityQueue<>(Comparator.comparingDouble(Ranked::rank).reversed());
  private int quota;
  private Candidates candidates;

  Shortlist(GubBasis basis, Valuation estimate) {
    this.basis = basis;
    this.estimate = estimate;
    model = basis.model;
    quota = (int) (BREADTH * Math.sqrt((double) model.units() * model.rows.length));
    for (int i = 0; i < model.units(); i++) {
      estimate.value(i);
      for (int j = model.first[i]; j < model.first[i + 1]; j++) {
        offer(estimate.worth(basis.keys[i]) - estimate.worth(j), distance(i, j), i, j);
      }
    }
    admit();
  }

  /** A schedule that gains at these prices, or null if there is none in the whole forest. */
  Member next(Pricing pricing) {
    Member found = candidates.next(pricing);
    return found == null && extend(pricing) ? candidates.next(pricing) : found;
  }

  private boolean extend(Pricing pricing) {
    for (int i = 0; i < model.units(); i++) {
      int key = basis.keys[i];
      if (pricing.valuation.best(i, key) == key) {
        continue;
      }
      for (int j = model.first[i]; j < model.first[i + 1]; j++) {
        if (pricing.valuation.worth(j) > pricing.valuation.worth(key)) {
          offer(-estimate.gain(i, key, j), pricing.gainOfSchedule(i, j), i, j);
        }
      }
    }
    boolean found = !nearest.isEmpty();
    quota += nearest.size() == quota ? quota / 2 : 0;
    admit();
    return found;
  }

  /** How far a schedule would move the constraints from where its unit's key has them. */
  private double distance(int unit, int schedule) {
    double squares = 0;
    for (int t : model.rowsOf(unit)) {
      if (t != model.objective) {
        double change = model.rows[t].change(basis.keys[unit], schedule) * basis.scales.row[t];
        squares += change * change;
      }
    }
    return Math.sqrt(squares);
  }

  /** Keeps the schedule if its loss for each unit of effect is among the least so far. */
  private void offer(double loss, double effect, int unit, int schedule) {
    boolean isNear = nearest.size() < quota || loss < nearest.element().rank * effect;
    if (effect > 0 && isNear && !listed.get(schedule) && !model.rejected.get(schedule)) {
      nearest.add(new Ranked(loss / effect, unit, schedule));
      if (nearest.size() > quota) {
        nearest.remove();
      }
    }
  }

  /** Lists the schedules kept, and their units' keys, so that a unit can always change back. */
  private void admit() {
    for (Ranked ranked : nearest) {
      for (int schedule : new int[] {ranked.schedule, basis.keys[ranked.unit]}) {
        if (!listed.get(schedule)) {
          listed.set(schedule);
          members.add(Member.schedule(ranked.unit, schedule));
        }
      }
    }
    nearest.clear();
    members.sort(Comparator.comparingInt(Member::index));
    candidates = new Candidates(basis, members);
  }
}
