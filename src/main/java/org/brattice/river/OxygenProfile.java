package org.brattice.river;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.brattice.core.BadInputException;
import org.brattice.river.RiverModel.Flowing;

/**
 * The state of a river at the end of each section.
 *
 * @param ends the sections, downstream
 */
public record OxygenProfile(List<SectionEnd> ends) {

  /**
   * The end of one section.
   *
   * @param section the section
   * @param mile its distance in miles from the head of the main stem, counted along that stem
   * @param flow cfs
   * @param days the time that water takes through the section
   * @param k1 the deoxygenation rate, per day
   * @param k2 the reaeration rate, per day
   * @param bod mg/l
   * @param oxygen dissolved oxygen in mg/l; below 0 where the river has run out of it
   * @param standard the least oxygen allowed, in mg/l; NaN where no standard applies
   */
  public record SectionEnd(
      RiverSection section,
      double mile,
      double flow,
      double days,
      double k1,
      double k2,
      double bod,
      double oxygen,
      double standard) {

    /** Whether the oxygen is below the standard. */
    public boolean fails() {
      return oxygen < standard - AbatementPlan.TOLERANCE;
    }
  }

  /** Copies the list. */
  public OxygenProfile {
    ends = List.copyOf(ends);
  }

  static OxygenProfile of(Basin basin, Flowing river) {
    List<RiverSection> sections = basin.sections();
    int first =
        IntStream.range(0, sections.size())
            .filter(s -> !sections.get(s).tributary())
            .findFirst()
            .orElse(0);
    double length = basin.channels().endToMouth(first) + sections.get(first).length();
    List<SectionEnd> ends = new ArrayList<>();
    for (int s = 0; s < sections.size(); s++) {
      Reach reach = river.reach(s);
      ends.add(
          new SectionEnd(
              sections.get(s),
              length - basin.channels().endToMouth(s),
              reach.flow(),
              reach.days(),
              reach.k1(),
              reach.k2(),
              river.bod(s),
              river.oxygen(s),
              basin.standard(s)));
    }
    return new OxygenProfile(ends);
  }

  /** The end of the section with this name. */
  public SectionEnd at(Object section) {
    return ends.stream()
        .filter(end -> end.section().name().equals(String.valueOf(section)))
        .findFirst()
        .orElseThrow(() -> new BadInputException("There is no section " + section + "."));
  }

  /** The section with the least oxygen, among those with a standard if any has one. */
  public SectionEnd lowest() {
    return Collections.min(
        ends,
        Comparator.comparing((SectionEnd end) -> Double.isNaN(end.standard()))
            .thenComparingDouble(SectionEnd::oxygen));
  }

  /** The sections below their standard. */
  public List<SectionEnd> failures() {
    return ends.stream().filter(SectionEnd::fails).toList();
  }

  /** Whether every standard is met. */
  public boolean meetsStandard() {
    return failures().isEmpty();
  }
}
