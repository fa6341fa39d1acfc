package org.brattice.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.brattice.core.BadInputException;
import org.brattice.core.Facts;

/**
 * The rows of a planning problem. Immutable; each call below does what a line of the problem
 * paragraph does, and {@link #toString()} gives that paragraph.
 *
 * <pre>{@code
 * new PlanProblem()
 *     .maximize("npv.0")
 *     .domains("owner=1", "owner=0")
 *     .constraint("income.2 - income.1", RowLimits.atLeast(0))
 * }</pre>
 *
 * <p>A name that is not a schedule variable of the forest is a z-variable: 0 or more, and shared by
 * all domains.
 */
public final class PlanProblem {
  /** A line without its domain. An objective has no limits, and a sense of +1 to maximise or −1. */
  record Line(LinearSum sum, List<RowLimits> limits, int sense) {
    /** The range for a right-hand side, counted from 1: the last one where there are fewer. */
    RowLimits range(int side) {
      return sense != 0 ? RowLimits.FREE : limits.get(Math.min(side, limits.size()) - 1);
    }

    String requirement() {
      String ranges = limits.stream().map(RowLimits::toString).collect(Collectors.joining(" / "));
      return sense == 0 ? ranges : sense > 0 ? "max" : "min";
    }
  }

  /** A line in one domain. */
  record Row(Formula domain, Line line) {}

  private record Block(List<Formula> domains, List<Line> lines) {}

  private final List<Block> blocks;

  /** A problem with no rows yet, in the domain {@code all}. */
  public PlanProblem() {
    this(List.of(new Block(List.of(Domain.parse("all")), List.of())));
  }

  private PlanProblem(List<Block> blocks) {
    this.blocks = List.copyOf(blocks);
  }

  /**
   * The problem that a paragraph states. Its first line, {@code problem}, and its last, {@code /},
   * may be left out.
   *
   * @throws PlanTextException with the line and column of a fault
   */
  public static PlanProblem parse(String paragraph) {
    return PlanScript.problem(paragraph);
  }

  /** Repeats the constraints that follow for each of these conditions on units, or {@code all}. */
  public PlanProblem domains(String... conditions) {
    if (conditions.length == 0) {
      throw new BadInputException("Give at least one domain, such as \"all\".");
    }
    return within(Arrays.stream(conditions).map(Domain::parse).toList());
  }

  /** Adds the objective: a linear expression to maximise, in the first of the present domains. */
  public PlanProblem maximize(String expression) {
    return with(lines(expression, List.of(), 1));
  }

  /** Adds the objective: a linear expression to minimise, in the first of the present domains. */
  public PlanProblem minimize(String expression) {
    return with(lines(expression, List.of(), -1));
  }

  /**
   * Adds a row for a linear expression, or one for each name of a list such as {@code
   * income.1,-income.5}, with a range for each right-hand side.
   */
  public PlanProblem constraint(String expression, RowLimits... sides) {
    return with(lines(expression, checked(sides), 0));
  }

  /** Adds a row from the coefficient of each variable, with a range for each right-hand side. */
  public PlanProblem constraint(Map<String, Double> coefficients, RowLimits... sides) {
    return with(List.of(new Line(new LinearSum(coefficients), checked(sides), 0)));
  }

  /** The number of right-hand sides: the most ranges that any row has. */
  public int rightHandSides() {
    return Math.max(1, rows().stream().mapToInt(row -> row.line.limits.size()).max().orElse(1));
  }

  /** A line for each row, in order: its number, domain, expression, and ranges or sense. */
  public Facts facts() {
    Facts.Builder facts = Facts.titled("Problem", "row", "domain", "expression", "requirement");
    int number = 0;
    for (Row row : rows()) {
      facts.row(++number, row.domain.text(), row.line.sum.toString(), row.line.requirement());
    }
    return facts.build();
  }

  /** The rows in the order of their numbers: domain by domain, the objective in the first only. */
  List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (Block block : blocks) {
      for (int d = 0; d < block.domains.size(); d++) {
        for (Line line : block.lines) {
          if (line.sense == 0 || d == 0) {
            rows.add(new Row(block.domains.get(d), line));
          }
        }
      }
    }
    return rows;
  }

  boolean hasObjective() {
    return blocks.stream().flatMap(block -> block.lines.stream()).anyMatch(line -> line.sense != 0);
  }

  PlanProblem within(List<Formula> domains) {
    List<Block> all = new ArrayList<>(blocks);
    all.add(new Block(domains, List.of()));
    return new PlanProblem(all);
  }

  PlanProblem with(List<Line> added) {
    if (added.get(0).sense != 0 && (hasObjective() || added.size() > 1)) {
      throw new BadInputException("A problem has only one objective.");
    }
    List<Block> all = new ArrayList<>(blocks);
    Block last = all.remove(all.size() - 1);
    List<Line> lines = new ArrayList<>(last.lines);
    lines.addAll(added);
    all.add(new Block(last.domains, lines));
    return new PlanProblem(all);
  }

  private static List<Line> lines(String expression, List<RowLimits> limits, int sense) {
    Statement in = Lexer.statement(expression, "a linear expression");
    List<LinearSum> sums = LinearSum.read(in);
    in.expectEnd();
    return sums.stream().map(sum -> new Line(sum, limits, sense)).toList();
  }

  private static List<RowLimits> checked(RowLimits... sides) {
    if (sides.length == 0 || Arrays.asList(sides).contains(RowLimits.FREE)) {
      throw new BadInputException("A constraint needs a limit, such as RowLimits.atLeast(0).");
    }
    return List.of(sides);
  }

  @Override
  public String toString() {
    List<String> lines = new ArrayList<>(List.of("problem"));
    for (int k = 0; k < blocks.size(); k++) {
      Block block = blocks.get(k);
      if (k > 0) {
        lines.add(block.domains.stream().map(d -> d.text() + ":").collect(Collectors.joining(" ")));
      }
      block.lines.forEach(line -> lines.add(line.sum + " " + line.requirement()));
    }
    return String.join("\n", lines) + "\n/";
  }
}
