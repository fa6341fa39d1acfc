package org.brattice.plot;

import java.util.List;
import java.util.Map;
import org.brattice.core.Numbers;

/** Fragments of LaTeX mathematics, in the subset that MathJax and LaTeX read alike. */
final class Latex {
  private static final int LINE_LENGTH = 84;
  static final int MOST_TERMS = 20;
  private static final Map<Integer, String> SPECIAL =
      Map.ofEntries(
          Map.entry((int) '\\', "\\backslash "),
          Map.entry((int) '{', "\\{"),
          Map.entry((int) '}', "\\}"),
          Map.entry((int) '$', "\\$"),
          Map.entry((int) '%', "\\%"),
          Map.entry((int) '&', "\\&"),
          Map.entry((int) '#', "\\#"),
          Map.entry((int) '_', "\\_"),
          Map.entry((int) '^', "{}^{\\wedge}{}"),
          Map.entry((int) '~', "{\\sim}"),
          Map.entry((int) '<', "{<}"),
          Map.entry((int) '>', "{>}"));

  private Latex() {}

  /** A user's text. What LaTeX would act on stands outside {@code \text}, as a symbol. */
  static String text(String text) {
    StringBuilder latex = new StringBuilder("\\text{");
    for (int point : text.codePoints().toArray()) {
      if (SPECIAL.containsKey(point)) {
        latex.append('}').append(SPECIAL.get(point)).append("\\text{");
      } else {
        latex.appendCodePoint(Character.isISOControl(point) ? ' ' : point);
      }
    }
    return latex.append('}').toString().replace("\\text{}", "");
  }

  /** A letter with a branch's id below. */
  static String symbol(String letter, String id) {
    return letter + "_{" + text(Svg.shortened(id, 24)) + "}";
  }

  static String number(double value) {
    return Numbers.brief(value).replace(",", "{,}").replaceFirst("e(.*)", " \\\\cdot 10^{$1}");
  }

  /** A term with its sign in front; empty where the coefficient is 0. */
  static String term(double coefficient, String factor) {
    if (coefficient == 0) {
      return "";
    }
    boolean bare = Math.abs(coefficient) == 1 && !factor.isEmpty();
    String size = bare ? "" : number(Math.abs(coefficient)) + (factor.isEmpty() ? "" : "\\,");
    return (coefficient < 0 ? "- " : "+ ") + size + factor;
  }

  /** The sum of terms, for the right-hand column of an aligned block; a long one is cut short. */
  static String sum(List<String> signedTerms) {
    List<String> terms = signedTerms.stream().filter(term -> !term.isEmpty()).toList();
    StringBuilder sum = new StringBuilder();
    int filled = 0;
    for (int i = 0; i < Math.min(terms.size(), MOST_TERMS); i++) {
      int length = terms.get(i).replaceAll("\\\\[a-z]+|[\\\\{}_^,]", "").length();
      boolean full = filled > 0 && filled + length > LINE_LENGTH;
      filled = length + (full ? 0 : filled);
      sum.append(i == 0 ? "" : full ? " \\\\ &\\qquad {}" : " ");
      sum.append(i == 0 ? terms.get(i).replaceFirst("^\\+ ", "") : terms.get(i));
    }
    return terms.isEmpty() ? "0" : sum + (terms.size() > MOST_TERMS ? " + \\cdots" : "");
  }

  /** Lines aligned at their ampersands. */
  static View.MathPart aligned(List<String> lines) {
    return new View.MathPart(
        "\\begin{aligned}\n" + String.join(" \\\\[2pt]\n", lines) + "\n\\end{aligned}");
  }
}
