package org.brattice.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.brattice.lp.LinearProgram;

/** A seeded planning problem, and the same as an ordinary LP with a row for each unit. */
final class RandomProblem {
  static final List<String> DOMAINS = List.of("all", "site<2", "site>0", "mod(unit,2)=0");
  private static final int YIELDS = 4;
  private static final int ZS = 3;

  final Forest forest;
  final PlanProblem problem;
  final LinearProgram expanded = new LinearProgram();
  final int sense;

  /** For each row of the problem, its row of the LP; −1 for the objective. */
  final List<Integer> lpRows = new ArrayList<>();

  private final Random random;
  private final boolean isWhole;
  private final int[] unitOf;
  private final double[] sites;
  private final double[][] yields;
  private final double[] feasible;

  /** Half the problems have small whole numbers, so ties and degenerate bases are common. */
  RandomProblem(long seed, int mostUnits) {
    this(seed, mostUnits, 0);
  }

  /** The units differ in size by up to so many powers of ten. */
  RandomProblem(long seed, int mostUnits, int decades) {
    random = new Random(seed * 7919);
    int[] counts = random.ints(1 + random.nextInt(mostUnits), 1, 7).toArray();
    isWhole = random.nextBoolean();
    unitOf =
        IntStream.range(0, counts.length)
            .flatMap(i -> IntStream.range(0, counts[i]).map(j -> i))
            .toArray();
    sites = random.ints(counts.length, 0, 3).asDoubleStream().toArray();
    yields = new double[YIELDS][unitOf.length];
    feasible = new double[unitOf.length + ZS];
    double[] reject = new double[unitOf.length];
    for (int i = 0, first = 0; i < counts.length; first += counts[i++]) {
      int chosen = first + random.nextInt(counts[i]);
      feasible[chosen] = 1;
      for (int j = first; j < first + counts[i]; j++) {
        reject[j] = j != chosen && random.nextInt(8) == 0 ? -1 : 0;
        expanded.addColumn(0, 0, reject[j] == 0 ? Double.POSITIVE_INFINITY : 0);
      }
      double[] ones = IntStream.range(0, counts[i]).mapToDouble(j -> 1).toArray();
      expanded.addRow(1, 1, IntStream.range(first, first + counts[i]).toArray(), ones);
    }
    Forest built = Forest.of("random", counts).withUnitVariable("site", sites);
    for (int k = 0; k < YIELDS; k++) {
      for (int j = 0; j < unitOf.length; j++) {
        yields[k][j] = isWhole ? random.nextInt(4) : 10 * random.nextGaussian();
        yields[k][j] *= Math.pow(10, unitOf[j] * 5 % (decades + 1) - decades / 2);
      }
      built = built.withScheduleVariable("y." + k, yields[k]);
    }
    for (int k = 0; k < ZS; k++) {
      feasible[expanded.addColumn(0, 0, Double.POSITIVE_INFINITY)] = random.nextInt(3);
    }
    forest = built.withScheduleVariable("reject", reject);
    sense = random.nextBoolean() ? 1 : -1;
    problem = rows();
  }

  private PlanProblem rows() {
    PlanProblem built = new PlanProblem();
    int count = 1 + random.nextInt(9);
    int objective = random.nextInt(count);
    Map<String, Double> terms = terms();
    int domain = 0;
    for (int t = 0; t < count; t++) {
      // Now and then a row repeats the one before it.
      if (random.nextInt(8) > 0) {
        terms = terms();
        domain = random.nextInt(DOMAINS.size());
      }
      built = built.domains(DOMAINS.get(domain));
      double[] row = expand(terms, domain);
      if (t == objective) {
        String text = new LinearSum(terms).toString();
        built = sense > 0 ? built.maximize(text) : built.minimize(text);
        IntStream.range(0, row.length).forEach(j -> expanded.setCost(j, row[j]));
        lpRows.add(-1);
      } else {
        RowLimits limits = limits(row);
        built = built.constraint(terms, limits);
        lpRows.add(addRow(expanded, row, limits));
      }
    }
    if (sense > 0) {
      expanded.maximize();
    }
    return built;
  }

  private Map<String, Double> terms() {
    Map<String, Double> terms = new LinkedHashMap<>();
    for (int k = random.nextInt(3); k >= 0; k--) {
      String name =
          random.nextInt(5) == 0 ? "z." + random.nextInt(ZS) : "y." + random.nextInt(YIELDS);
      terms.put(
          name,
          (random.nextBoolean() ? 1 : -1)
              * (isWhole ? 1 + random.nextInt(2) : 0.2 + random.nextDouble()));
    }
    return terms;
  }

  /** Limits that one known plan meets, except now and then. */
  private RowLimits limits(double[] row) {
    double value = IntStream.range(0, row.length).mapToDouble(j -> row[j] * feasible[j]).sum();
    value += random.nextInt(10) == 0 ? random.nextInt(41) - 20 : 0;
    return switch (random.nextInt(4)) {
      case 0 -> RowLimits.exactly(value);
      case 1 -> RowLimits.atLeast(value - random.nextInt(2));
      case 2 -> RowLimits.atMost(value + random.nextInt(2));
      default -> RowLimits.between(value - random.nextInt(3), value + random.nextInt(3));
    };
  }

  /** A row's coefficient for each column of the LP. */
  double[] expand(Map<String, Double> terms, int domain) {
    IntPredicate holds =
        switch (domain) {
          case 0 -> i -> true;
          case 1 -> i -> sites[i] < 2;
          case 2 -> i -> sites[i] > 0;
          default -> i -> i % 2 == 1;
        };
    double[] row = new double[feasible.length];
    terms.forEach(
        (name, coefficient) -> {
          int k = Integer.parseInt(name.substring(2));
          if (name.startsWith("z")) {
            row[unitOf.length + k] = coefficient;
            return;
          }
          for (int j = 0; j < unitOf.length; j++) {
            row[j] += holds.test(unitOf[j]) ? coefficient * yields[k][j] : 0;
          }
        });
    return row;
  }

  static int addRow(LinearProgram program, double[] row, RowLimits limits) {
    int[] used = IntStream.range(0, row.length).filter(j -> row[j] != 0).toArray();
    double[] values = IntStream.of(used).mapToDouble(j -> row[j]).toArray();
    return program.addRow(limits.lower(), limits.upper(), used, values);
  }
}
