package org.brattice.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.brattice.core.BadInputException;
import org.brattice.core.Status;
import org.brattice.planning.Token.Kind;

/**
 * The planning language of Lappi (1992), as a {@code %%plan} cell takes it: {@code const} lines;
 * {@code dtran}, {@code ctran}, {@code xtran}, {@code dupl} and {@code problem} paragraphs, each
 * closed by a line that holds {@code /}; and {@code solve} lines. They take effect in order.
 */
public final class PlanScript {
  private static final Set<String> PARAGRAPHS =
      Set.of("dtran", "ctran", "xtran", "dupl", "problem", "prob");

  /**
   * A keyword with the lines under it; for {@code const} and {@code solve}, the rest of its own.
   */
  private record Part(String keyword, Token start, List<Statement> lines) {}

  private final List<PlanResult> results = new ArrayList<>();
  private Forest forest;
  private PlanProblem problem;
  private int lastSide;

  private PlanScript(Forest forest) {
    this.forest = forest;
  }

  /**
   * Runs a script. A problem that no {@code solve} follows is solved for each of its right-hand
   * sides. Lines outside any paragraph are the rows of a problem.
   *
   * @return a result for each solve, in order; at least one
   * @throws PlanTextException with the line and column of a fault
   */
  public static List<PlanResult> run(Forest forest, String script) {
    PlanScript run = new PlanScript(forest);
    // The whole text is read before anything runs, so that a slip costs no time.
    List<Consumer<PlanScript>> commands = new ArrayList<>();
    List<Part> parts = parts(script);
    PlanProblem latest = null;
    for (int k = 0; k < parts.size(); k++) {
      Part part = parts.get(k);
      if (part.keyword.equals("problem")) {
        PlanProblem stated = ProblemParser.parse(part.lines);
        if (stated.rows().isEmpty()) {
          throw part.start.fault("this problem has no rows.");
        }
        boolean solveNow = !asksToSolve(parts.subList(k + 1, parts.size()));
        commands.add(state -> state.begin(stated, solveNow));
        latest = stated;
      } else if (part.keyword.equals("solve")) {
        if (latest == null) {
          throw part.start.fault("there is no problem before this to solve.");
        }
        commands.add(solveCommand(part));
      } else {
        commands.add(dataCommand(part));
      }
    }
    if (latest == null) {
      throw new BadInputException(
          "There is no problem to solve. State one, such as 'npv.0 max'. To change the data"
              + " alone, use forest.transform(text).");
    }
    commands.forEach(command -> command.accept(run));
    return List.copyOf(run.results);
  }

  static Forest transform(Forest forest, String script) {
    PlanScript run = new PlanScript(forest);
    for (Part part : parts(script)) {
      if (part.keyword.equals("problem") || part.keyword.equals("solve")) {
        throw part.start.expected("const, dtran, ctran, xtran or dupl");
      }
      dataCommand(part).accept(run);
    }
    return run.forest;
  }

  static PlanProblem problem(String paragraph) {
    List<Part> parts = parts(paragraph);
    for (int k = 0; k < parts.size(); k++) {
      if (k > 0 || !parts.get(k).keyword.equals("problem")) {
        throw parts.get(k).start.fault("expected one problem only. PlanScript.run takes more.");
      }
    }
    return ProblemParser.parse(parts.isEmpty() ? List.of() : parts.get(0).lines);
  }

  private static List<Part> parts(String script) {
    List<Part> parts = new ArrayList<>();
    Part open = null;
    for (Statement in : Lexer.statements(script)) {
      Token first = in.peek();
      if (in.is("/")) {
        if (open == null) {
          throw first.fault("there is no paragraph for this to end.");
        }
        open = null;
      } else if (PARAGRAPHS.contains(first.text()) && in.is(first.text())) {
        open = new Part(first.is("prob") ? "problem" : first.text(), first, new ArrayList<>());
        parts.add(open);
      } else if (isCommand(in)) {
        parts.add(new Part(in.next().text(), first, List.of(in)));
        open = null;
      } else {
        if (open == null) {
          open = new Part("problem", first, new ArrayList<>());
          parts.add(open);
        }
        open.lines.add(in);
      }
    }
    return parts;
  }

  private static boolean isCommand(Statement in) {
    return in.peek().is("solve") || (in.peek().is("const") && !in.peek(1).is("="));
  }

  private static Consumer<PlanScript> dataCommand(Part part) {
    if (part.keyword.equals("const")) {
      return constants(part.lines.get(0));
    }
    Transformation change = new Transformation(part.lines);
    return state ->
        state.forest =
            switch (part.keyword) {
              case "dtran" -> change.apply(state.forest, Level.FILE);
              case "ctran" -> change.apply(state.forest, Level.UNIT);
              case "xtran" -> change.apply(state.forest, Level.SCHEDULE);
              default -> change.duplicate(state.forest);
            };
  }

  private static Consumer<PlanScript> constants(Statement in) {
    Token start = in.peek();
    List<String> names = Names.list(in);
    in.expect("=");
    List<Double> values = new ArrayList<>();
    do {
      values.add(in.number());
    } while (in.take(","));
    in.expectEnd();
    if (values.size() != names.size()) {
      throw start.fault(
          "each name needs one value, but the counts are %s and %s."
              .formatted(names.size(), values.size()));
    }
    return state -> {
      for (int k = 0; k < names.size(); k++) {
        String refusal =
            Scope.refusal(state.forest.variables, names.get(k), Level.CONSTANT).orElse(null);
        if (refusal != null) {
          throw start.fault(refusal);
        }
        state.forest = state.forest.withConstant(names.get(k), values.get(k));
      }
    };
  }

  private static Consumer<PlanScript> solveCommand(Part part) {
    Statement in = part.lines.get(0);
    boolean relative = in.take("+");
    Token number = in.next();
    boolean isBare = number.kind() == Kind.END && !relative;
    if (!isBare && !number.text().matches("[1-9]\\d{0,5}")) {
      throw number.expected("the number of a right-hand side, from 1, or +1 for the next");
    }
    in.expectEnd();
    int count = isBare ? 1 : Integer.parseInt(number.text());
    return state -> {
      int side = relative ? state.lastSide + count : count;
      int sides = state.problem.rightHandSides();
      if (side > sides) {
        throw number.fault("no row has " + side + " ranges; the most is " + sides + ".");
      }
      state.solve(side);
    };
  }

  private static boolean asksToSolve(List<Part> following) {
    return following.stream()
        .takeWhile(part -> !part.keyword.equals("problem"))
        .anyMatch(part -> part.keyword.equals("solve"));
  }

  private void begin(PlanProblem next, boolean solveNow) {
    problem = next;
    lastSide = 0;
    for (int side = 1; solveNow && side <= problem.rightHandSides(); side++) {
      solve(side);
    }
  }

  private void solve(int side) {
    lastSide = side;
    Planning planning = Planning.of(forest, problem).rightHandSide(side);
    PlanResult last = results.isEmpty() ? null : results.get(results.size() - 1);
    if (last == null || last.status() != Status.PAUSED) {
      results.add((last == null ? planning : planning.startingFrom(last)).solve());
    }
  }
}
