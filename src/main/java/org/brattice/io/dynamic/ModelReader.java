package org.brattice.io.dynamic;

import static org.brattice.io.table.Spelling.key;
import static org.brattice.io.table.Spelling.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.brattice.core.BadInputException;
import org.brattice.dynamic.DynamicProblem;
import org.brattice.dynamic.DynamicSum;
import org.brattice.dynamic.DynamicVariable;
import org.brattice.io.table.Sheet;
import org.brattice.io.table.Spelling;

/** Turns the rows of a model table into a problem: first the names, then the formulas. */
final class ModelReader {
  static final List<String> REQUIRED = List.of("name", "kind");
  static final List<String> OPTIONAL =
      List.of("value", "lower", "upper", "final_lower", "final_upper", "formula");

  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Pattern RELATION = Pattern.compile("<=|>=|≤|≥|==?");
  private static final Set<String> NO_LIMIT = Set.of("none", "inf", "infinity");

  /** What a row of the model declares, with the optional columns that it may fill. */
  private enum Kind {
    PARAMETER("value"),
    STATE("value", "lower", "upper", "final_lower", "final_upper", "formula"),
    CONTROL("lower", "upper", "final_lower", "final_upper"),
    SHORTFALL("upper"),
    ROW("formula"),
    MINIMIZE("formula"),
    MAXIMIZE("formula"),
    MINIMIZE_FINAL("formula"),
    MAXIMIZE_FINAL("formula");

    private final String columns;

    Kind(String... columns) {
      this.columns = String.join(" ", columns);
    }

    boolean uses(String column) {
      return Arrays.asList(columns.split(" ")).contains(column);
    }
  }

  private record Line(Sheet.Row row, String name, Kind kind) {}

  private final Sheet sheet;
  private final PeriodTable periods;
  private final DynamicProblem problem;
  private final Map<String, DynamicSum> meanings = new LinkedHashMap<>();
  private final List<Line> lines = new ArrayList<>();

  ModelReader(Sheet sheet, PeriodTable periods) {
    this.sheet = sheet;
    this.periods = periods;
    problem = new DynamicProblem(periods.periods());
  }

  /** Reads the model. Faults are left with the sheets, and make the result meaningless. */
  DynamicProblem read(Map<String, ? extends Number> overrides) {
    Set<String> taken = new HashSet<>();
    for (Sheet.Row row : sheet.rows()) {
      String name = row.text("name");
      Kind kind = kind(row);
      if (name.isEmpty()) {
        row.fault("name", "a name is needed here");
      } else if (!taken.add(key(name))) {
        row.fault("name", quote(name) + " is used twice");
      } else if (kind != null) {
        lines.add(new Line(row, name, kind));
      } else {
        meanings.put(key(name), problem.series(1));
      }
    }
    lines.forEach(this::declare);
    overrides.forEach(this::override);
    lines.forEach(this::define);
    periods.warnOfUnusedColumns();
    return problem;
  }

  private static Kind kind(Sheet.Row row) {
    String written = key(row.text("kind")).replace("imise", "imize");
    for (Kind kind : Kind.values()) {
      if (key(kind.name()).equals(written)) {
        OPTIONAL.stream()
            .filter(column -> !kind.uses(column) && !row.isEmpty(column))
            .forEach(
                column ->
                    row.fault(
                        column, "the kind " + quote(row.text("kind")) + " takes nothing here"));
        return kind;
      }
    }
    row.fault(
        "kind",
        quote(row.text("kind"))
            + " must be parameter, state, control, shortfall, row, minimize, maximize,"
            + " minimize final or maximize final");
    return null;
  }

  private void declare(Line line) {
    String name = line.name();
    DynamicSum meaning =
        switch (line.kind()) {
          case PARAMETER -> problem.series(value(line.row()));
          case STATE -> problem.state(name, value(line.row()), 0, INFINITY);
          case CONTROL -> problem.control(name, 0, INFINITY);
          case SHORTFALL -> problem.shortfall(name);
          default -> null;
        };
    if (meaning == null) {
      return;
    }
    meanings.put(key(name), meaning);
    if (!Formula.NAME.matcher(name).matches()) {
      line.row().fault("name", "a name for formulas is a letter, then letters, digits and _");
    }
    if (meaning instanceof DynamicVariable variable) {
      problem.unit(line.row().text("unit"), variable);
      problem.history(variable, periods.has(name) ? periods.history(name) : new double[0]);
    } else if (periods.has(name)) {
      line.row().fault("name", quote(name) + " is also a column of the periods");
    }
  }

  private static double value(Sheet.Row row) {
    return PeriodTable.finite(row, "value");
  }

  private void override(String name, Number value) {
    List<String> known =
        lines.stream().filter(line -> line.kind() == Kind.PARAMETER).map(Line::name).toList();
    if (known.stream().noneMatch(parameter -> key(parameter).equals(key(name)))) {
      sheet.fault(
          "there is no parameter " + quote(name) + " among [" + Spelling.listed(known) + "]");
    } else if (!Double.isFinite(value.doubleValue())) {
      sheet.fault("the new value of " + quote(name) + " must be a finite number");
    } else {
      meanings.put(key(name), problem.series(value.doubleValue()));
    }
  }

  private void define(Line line) {
    Sheet.Row row = line.row();
    if (line.kind().uses("upper")) {
      setBounds(row, problem.variable(line.name()));
    }
    if (line.kind().uses("formula") && row.isEmpty("formula")) {
      row.fault("formula", "a formula is needed here");
    } else if (line.kind().uses("formula")) {
      inCell(row, "formula", text -> applyFormula(line, text));
    }
  }

  private void applyFormula(Line line, String text) {
    switch (line.kind()) {
      case STATE -> problem.next(problem.variable(line.name()), formula(text));
      case MINIMIZE -> problem.minimize(formula(text));
      case MAXIMIZE -> problem.maximize(formula(text));
      case MINIMIZE_FINAL -> problem.minimizeFinal(formula(text));
      case MAXIMIZE_FINAL -> problem.maximizeFinal(formula(text));
      default -> addRow(line.name(), text);
    }
  }

  private void addRow(String name, String text) {
    Matcher relation = RELATION.matcher(text);
    if (!relation.find() || RELATION.matcher(text.substring(relation.end())).find()) {
      throw new BadInputException("A row needs exactly one of =, <= and >=.");
    }
    DynamicSum left = formula(text.substring(0, relation.start()));
    DynamicSum right = formula(text.substring(relation.end()));
    switch (relation.group()) {
      case "<=", "≤" -> problem.atMost(name, left, right);
      case ">=", "≥" -> problem.atLeast(name, left, right);
      default -> problem.equal(name, left, right);
    }
  }

  private void setBounds(Sheet.Row row, DynamicVariable variable) {
    double[] lower = bound(row, "lower", 0, -INFINITY);
    double[] upper = bound(row, "upper", INFINITY, INFINITY);
    inCell(row, "upper", text -> problem.bounds(variable, lower, upper));
    double[] least = bound(row, "final_lower", -INFINITY, -INFINITY);
    double[] most = bound(row, "final_upper", INFINITY, INFINITY);
    int last = periods.periods() - 1;
    inCell(row, "final_upper", text -> problem.finalBounds(variable, least[last], most[last]));
  }

  /** A bound in each period: a number, "none", or a formula of parameters and series. */
  private double[] bound(Sheet.Row row, String column, double ifEmpty, double open) {
    double[] each = new double[periods.periods()];
    Arrays.fill(each, row.isEmpty(column) ? ifEmpty : open);
    if (row.isEmpty(column) || NO_LIMIT.contains(key(row.text(column)))) {
      return each;
    }
    if (row.isNumber(sheet.indexOf(column))
        || row.text(column).chars().noneMatch(Character::isLetter)) {
      double number = row.number(column);
      Arrays.fill(each, Double.isNaN(number) ? open : number);
    } else {
      inCell(row, column, text -> System.arraycopy(constants(text), 0, each, 0, each.length));
    }
    return each;
  }

  private double[] constants(String text) {
    DynamicSum sum = formula(text);
    if (!sum.isConstant()) {
      throw new BadInputException("A bound cannot depend on a variable; make it a row.");
    }
    return sum.constants();
  }

  private DynamicSum formula(String text) {
    return Formula.read(text, problem, this::meaning);
  }

  private DynamicSum meaning(String name) {
    if (meanings.containsKey(key(name))) {
      return meanings.get(key(name));
    }
    if (periods.has(name)) {
      return problem.series(periods.series(name));
    }
    List<String> known = new ArrayList<>(periods.names());
    lines.stream().map(Line::name).filter(n -> meanings.containsKey(key(n))).forEach(known::add);
    throw new BadInputException(
        quote(name)
            + " is not a variable, a parameter or a column of the periods."
            + Spelling.nearest(name, known)
                .map(near -> " The nearest is " + quote(near) + ".")
                .orElse(""));
  }

  /** Uses a cell's text; what is wrong with it becomes a fault of that cell. */
  private static void inCell(Sheet.Row row, String column, Consumer<String> use) {
    try {
      use.accept(row.text(column));
    } catch (BadInputException e) {
      row.fault(column, e.getMessage());
    }
  }
}
