package org.brattice.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Schedules that are priced in turn, a block at a time. Once gains grow scarce the prices have
 * nearly settled, so the few schedules that are nearest to gaining become an inner list, which is
 * used up before this one is searched again.
 */
final class Candidates {
  /** The best of so many enters. */
  private static final int BLOCK = 128;

  /** A search that passes so many without a gain makes an inner list. */
  private static final int LONG_SEARCH = 300;

  private static final int NARROWING = 16;

  private final GubBasis basis;
  private final List<Member> members;
  private Candidates inner;
  private int cursor;

  Candidates(GubBasis basis, List<Member> members) {
    this.basis = basis;
    this.members = members;
  }

  /** A schedule that gains at these prices, or null if none here does. */
  Member next(Pricing pricing) {
    Member best = inner == null ? null : inner.next(pricing);
    if (best != null) {
      return best;
    }
    inner = null;
    double most = 0;
    int seen = 0;
    for (; seen < members.size() && (best == null || seen < BLOCK); seen++) {
      cursor = cursor + 1 < members.size() ? cursor + 1 : 0;
      Member member = members.get(cursor);
      double gain = gain(member, pricing);
      if (gain > most && pricing.gainOfSchedule(member.unit(), member.index()) > 0) {
        best = member;
        most = gain;
      }
    }
    if (best != null && seen > LONG_SEARCH) {
      inner = new Candidates(basis, nearest(pricing));
    }
    return best;
  }

  /** The members that lose least, each with its unit's key, so that the unit can change back. */
  private List<Member> nearest(Pricing pricing) {
    double[] gains = new double[members.size()];
    Arrays.setAll(gains, k -> gain(members.get(k), pricing));
    double[] some = new double[Math.min(gains.length, 256)];
    Arrays.setAll(some, k -> gains[k * (gains.length / some.length)]);
    Arrays.sort(some);
    double cutoff = some[some.length - 1 - some.length / NARROWING];
    List<Member> nearest = new ArrayList<>();
    for (int k = 0; k < gains.length && nearest.size() < gains.length / 2; k++) {
      if (gains[k] > cutoff) {
        int unit = members.get(k).unit();
        nearest.add(members.get(k));
        nearest.add(Member.schedule(unit, basis.keys[unit]));
      }
    }
    return nearest;
  }

  private double gain(Member member, Pricing pricing) {
    int key = basis.keys[member.unit()];
    return member.index() == key
        ? Double.NEGATIVE_INFINITY
        : pricing.valuation.gain(member.unit(), key, member.index());
  }
}
