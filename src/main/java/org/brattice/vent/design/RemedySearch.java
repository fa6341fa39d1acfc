package org.brattice.vent.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.brattice.vent.design.Requirement.Kind;
import org.brattice.vent.network.Network;

/** Tries the kinds of remedy in turn, each with its share of the effort. */
final class RemedySearch {
  private static final int MOST_EASED_ALONE = 4;

  private final Trials trials;
  private final List<Requirement> all;
  private final Conflict conflict;
  private final Easing easing;
  private final FurtherDevices devices;
  private final List<DesignResult> found = new ArrayList<>();

  /** {@code unchosen} is the network with all its sites, before any choice of fans. */
  RemedySearch(Trials trials, Network unchosen, List<Requirement> all, Conflict conflict) {
    this.trials = trials;
    this.all = all;
    this.conflict = conflict;
    easing = new Easing(trials);
    devices = new FurtherDevices(trials, unchosen);
  }

  List<Remedy> remedies() {
    trials.allow(0.7);
    List<Requirement> flows = conflict.requirements().stream().filter(this::asksForAir).toList();
    Optional<DesignResult> sharedCut = flows.size() > 1 ? easing.allAlike(flows) : Optional.empty();
    // A limit of a fan or a real demand for air is more often at fault than a bare direction.
    conflict.requirements().stream()
        .sorted(Comparator.comparing(r -> r.kind().isOfEquipment() ? 0 : r.limit() != 0 ? 1 : 2))
        .limit(MOST_EASED_ALONE)
        .forEach(requirement -> easing.of(requirement).ifPresent(found::add));
    if (found.isEmpty() && sharedCut.isEmpty()) {
      trials.allow(0.8);
      easing
          .few(all.stream().filter(requirement -> requirement.kind().isOfFlow()).toList())
          .or(() -> easing.few(all))
          .ifPresent(found::add);
    }
    trials.allow(0.9);
    if (!conflict.isUnbalanced()) {
      addDevices();
    }
    trials.allow(1);
    MineWords words = new MineWords(trials.problem().network());
    List<Remedy> remedies = new ArrayList<>();
    sharedCut.ifPresent(design -> remedies.add(words.sharedCut(flows, trials.improve(design))));
    found.forEach(design -> remedies.add(words.remedy(trials.problem(), trials.improve(design))));
    remedies.sort(Comparator.comparingDouble(remedy -> remedy.result().objective()));
    return remedies;
  }

  private void addDevices() {
    List<String> suspects = conflict.branches();
    Optional<DesignResult> regulated = devices.regulators(suspects);
    Optional<DesignResult> boosted = devices.boosters(suspects);
    regulated.ifPresent(found::add);
    boosted.ifPresent(found::add);
    if (regulated.isEmpty() && boosted.isEmpty()) {
      devices.both().ifPresent(found::add);
    }
  }

  private boolean asksForAir(Requirement requirement) {
    return requirement.kind() == Kind.LEAST_FLOW && requirement.limit() > 0;
  }
}
