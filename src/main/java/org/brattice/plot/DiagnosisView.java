package org.brattice.plot;

import java.util.List;
import org.brattice.core.Numbers;
import org.brattice.vent.design.Diagnosis;
import org.brattice.vent.design.Remedy;
import org.brattice.vent.design.Requirement;

/** Why a mine has no design: the conflict in words and in the drawing, and what would mend it. */
final class DiagnosisView {
  private static final int MOST_LISTED = 12;

  private DiagnosisView() {}

  static View of(Diagnosis diagnosis) {
    List<String> remedies = diagnosis.remedies().stream().map(Remedy::sentence).toList();
    String mending =
        switch (remedies.size()) {
          case 0 -> "No small change was found that mends it.";
          case 1 -> "This would mend it:";
          default -> "Any one of these would mend it:";
        };
    List<String> conflict = diagnosis.conflict().stream().map(Requirement::sentence).toList();
    Drawing drawing = Drawing.of(diagnosis.network());
    return View.empty()
        .text(diagnosis.sentence() + listed(conflict))
        .text(mending + listed(remedies))
        .then(drawing.highlightAs("in conflict", diagnosis.branches()).view());
  }

  private static String listed(List<String> sentences) {
    StringBuilder list = new StringBuilder();
    sentences.stream().limit(MOST_LISTED).forEach(line -> list.append("\n• ").append(line));
    if (sentences.size() > MOST_LISTED) {
      list.append("\n• and ")
          .append(Numbers.fixed(sentences.size() - MOST_LISTED, 0))
          .append(" more.");
    }
    return list.toString();
  }
}
