package org.brattice.planning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.brattice.core.BadInputException;

/**
 * A problem bound to a forest, for one right-hand side. It copies no data: beside the forest it
 * keeps a number for each unit, and a bit for each unit and domain.
 */
final class PlanModel {
  /** The working basis is dense, so its memory goes by the square of this. */
  private static final int MOST_ROWS = 3000;

  final Forest forest;
  final int[] first;
  final BitSet rejected;
  final double[][] yields;
  final List<String> zNames;

  /** The problem's rows in order, then any that the solver adds. */
  final ModelRow[] rows;

  final int statedRows;
  final int objective;

  /** +1 to maximise, −1 to minimise. */
  final int sense;

  /** Units in the same domains form a group, and share the list of rows that they add to. */
  final int[] groupOf;

  final int[][] rowsOfGroup;

  private PlanModel(
      Forest forest,
      List<String> zNames,
      List<ModelRow> rows,
      int stated,
      int objective,
      int sense) {
    this.forest = forest;
    this.zNames = zNames;
    this.rows = rows.toArray(ModelRow[]::new);
    this.objective = objective;
    this.sense = sense;
    statedRows = stated;
    first = forest.index.first;
    rejected = forest.rejected();
    yields =
        forest.scheduleVariables().stream()
            .map(name -> forest.variables.get(name).values)
            .toArray(double[][]::new);
    groupOf = new int[units()];
    rowsOfGroup = group();
  }

  static PlanModel of(Forest forest, PlanProblem problem, int side) {
    requireSchedules(forest);
    List<PlanProblem.Row> stated = problem.rows();
    if (stated.size() > MOST_ROWS) {
      throw new BadInputException(
          "This problem has %s rows, and the method takes at most %s. It is made for a few rows on many units."
              .formatted(stated.size(), MOST_ROWS));
    }
    Set<String> others = new LinkedHashSet<>();
    stated.forEach(row -> others.addAll(row.line().sum().terms().keySet()));
    List<String> zNames = others.stream().filter(name -> !forest.isYield(name)).toList();
    Map<List<String>, Domain> domains = new HashMap<>();
    List<ModelRow> rows = new ArrayList<>();
    int objective = stated.size();
    int sense = 1;
    for (PlanProblem.Row row : stated) {
      Domain domain =
          domains.computeIfAbsent(row.domain().meaning(), key -> new Domain(row.domain(), forest));
      if (row.line().sense() != 0) {
        objective = rows.size();
        sense = row.line().sense();
      }
      rows.add(new ModelRow(domain, row.line().sum(), row.line().range(side), forest, zNames));
      if (!(rows.get(rows.size() - 1).magnitude < 1e150)) {
        throw new BadInputException("The numbers of row " + rows.size() + " are too large.");
      }
    }
    if (!problem.hasObjective()) {
      Domain all = new Domain(Domain.parse("all"), forest);
      rows.add(
          new ModelRow(all, new LinearSum(Map.of("none", 0.0)), RowLimits.FREE, forest, zNames));
    }
    return new PlanModel(forest, zNames, rows, stated.size(), objective, sense);
  }

  /** This model with a last, unlimited row that totals one yield over a domain. */
  PlanModel withTotal(String yield, Domain domain) {
    List<ModelRow> all = new ArrayList<>(List.of(rows));
    all.add(
        new ModelRow(domain, new LinearSum(Map.of(yield, 1.0)), RowLimits.FREE, forest, zNames));
    return new PlanModel(forest, zNames, all, statedRows, objective, sense);
  }

  int units() {
    return first.length - 1;
  }

  int[] rowsOf(int unit) {
    return rowsOfGroup[groupOf[unit]];
  }

  /** The domains of the problem's rows, each once. */
  List<Domain> domains() {
    return IntStream.range(0, statedRows).mapToObj(t -> rows[t].domain).distinct().toList();
  }

  /** A row as a sentence names it, such as "row 2 (income.2 - income.1 in owner=1)". */
  String describe(int row) {
    String domain = rows[row].domain.name();
    return "row %s (%s%s)"
        .formatted(row + 1, rows[row].sum, domain.equals("all") ? "" : " in " + domain);
  }

  private int[][] group() {
    List<Domain> domains = List.of(rows).stream().map(row -> row.domain).distinct().toList();
    Map<BitSet, Integer> numbers = new HashMap<>();
    List<int[]> lists = new ArrayList<>();
    BitSet memberships = new BitSet();
    for (int i = 0; i < groupOf.length; i++) {
      for (int d = 0; d < domains.size(); d++) {
        memberships.set(d, domains.get(d).units.get(i));
      }
      if (!numbers.containsKey(memberships)) {
        int unit = i;
        numbers.put((BitSet) memberships.clone(), lists.size());
        lists.add(
            IntStream.range(0, rows.length).filter(t -> rows[t].domain.units.get(unit)).toArray());
      }
      groupOf[i] = numbers.get(memberships);
    }
    return lists.toArray(int[][]::new);
  }

  private static void requireSchedules(Forest forest) {
    BitSet rejected = forest.rejected();
    int[] first = forest.index.first;
    List<String> bare = new ArrayList<>();
    for (int i = 0; i < forest.index.units(); i++) {
      if (rejected.nextClearBit(first[i]) >= first[i + 1]) {
        bare.add(forest.index.ids.get(i));
      }
    }
    if (!bare.isEmpty()) {
      throw new BadInputException(
          "Every schedule is rejected in unit%s %s. Each unit needs at least one."
              .formatted(bare.size() == 1 ? "" : "s", Names.listed(bare)));
    }
  }
}
