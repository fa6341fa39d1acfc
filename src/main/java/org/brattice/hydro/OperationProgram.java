package org.brattice.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.brattice.hydro.HydroReservoir.Season;
import org.brattice.lp.LinearProgram;

/**
 * The linear part of the operation problem: water balances, loads, the tie line and the benefit in
 * dollars. Each method adds its own link between release, storage and energy.
 */
final class OperationProgram {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final HydroSystem system;
  private final LinearProgram program = new LinearProgram();
  private final int[][] release;
  private final int[][] spill;
  private final int[][] storage;
  private final int[][] energy;

  /** With every storage held within a radius, in flow-days, of its estimate. */
  OperationProgram(HydroSystem system, Trajectory estimate, double radius) {
    this.system = system;
    int periods = system.periodCount();
    release = new int[system.reservoirCount()][periods];
    spill = new int[system.reservoirCount()][periods];
    storage = new int[system.reservoirCount()][periods];
    energy = new int[system.reservoirCount()][periods];
    program.maximize();
    double constant = 0;
    for (int t = 0; t < periods; t++) {
      for (int r : system.downstreamOrder()) {
        addColumns(r, t, estimate.storage(r, t), radius * system.relativeRange(r));
        addWaterBalance(r, t);
        Season season = system.season(r, t);
        constant -= system.discount(t) * season.storageValue() * season.minStorage();
      }
      int period = t;
      new Market(program, system.periods().get(t), system.discount(t))
          .supply(program, 0, Arrays.stream(energy).mapToInt(e -> e[period]).toArray());
    }
    program.setObjectiveConstant(constant);
  }

  /** With the reservoirs' own storage limits. */
  OperationProgram(HydroSystem system) {
    this(system, Trajectory.start(system), INFINITY);
  }

  /** Production as its first-order expansion about the estimates. */
  static OperationProgram linearized(HydroSystem system, Trajectory estimate, double radius) {
    OperationProgram lp = new OperationProgram(system, estimate, radius);
    for (int r = 0; r < system.reservoirCount(); r++) {
      double cap = lp.greatestProductivity(r);
      for (int t = 0; t < system.periodCount(); t++) {
        Terms row = new Terms().plus(1, lp.energy[r][t]);
        row.plus(-estimate.productivity(r, t), lp.release[r][t]);
        double constant = 0;
        for (int end = Math.max(0, t - 1); end <= t; end++) {
          double slope = system.rate(r).slope(estimate.storage(r, end));
          double headEffect = HydroPeriod.GWH_PER_MW_DAY / 2 * estimate.release(r, t) * slope;
          row.plus(-headEffect, lp.storage[r][end]);
          constant -= headEffect * estimate.storage(r, end);
        }
        row.addTo(lp.program, constant, constant);
        lp.energyLess(cap, r, t).addTo(lp.program, -INFINITY, 0);
      }
    }
    return lp;
  }

  /** Production as a fixed number of GWh per flow-day released. */
  static OperationProgram withCoefficients(HydroSystem system, double[][] coefficients) {
    OperationProgram lp = new OperationProgram(system);
    for (int r = 0; r < system.reservoirCount(); r++) {
      for (int t = 0; t < system.periodCount(); t++) {
        lp.energyLess(coefficients[r][t], r, t).addTo(lp.program, 0, 0);
      }
    }
    return lp;
  }

  LinearProgram program() {
    return program;
  }

  int releaseColumn(int r, int t) {
    return release[r][t];
  }

  int spillColumn(int r, int t) {
    return spill[r][t];
  }

  int storageColumn(int r, int t) {
    return storage[r][t];
  }

  int energyColumn(int r, int t) {
    return energy[r][t];
  }

  /** The water of a solution, given the value of each column. */
  Trajectory read(IntToDoubleFunction value) {
    return new Trajectory(system, read(release, value), read(spill, value), read(storage, value));
  }

  private static double[][] read(int[][] columns, IntToDoubleFunction value) {
    return Arrays.stream(columns)
        .map(row -> IntStream.of(row).mapToDouble(value).map(v -> Math.max(0, v)).toArray())
        .toArray(double[][]::new);
  }

  private Terms energyLess(double productivity, int r, int t) {
    return new Terms().plus(1, energy[r][t]).plus(-productivity, release[r][t]);
  }

  private double greatestProductivity(int r) {
    HydroReservoir reservoir = system.reservoirs().get(r);
    return HydroPeriod.GWH_PER_MW_DAY
        * reservoir.energyRate().greatest(reservoir.lowest(), reservoir.highest());
  }

  private void addColumns(int r, int t, double estimate, double radius) {
    Season season = system.season(r, t);
    double discount = system.discount(t);
    String place = " " + system.reservoirs().get(r).name() + " " + (t + 1);
    release[r][t] = program.addColumn("release" + place, 0, 0, system.maxRelease(r, t));
    spill[r][t] =
        program.addColumn("spill" + place, -discount * season.spillCost(), 0, water(r, t));
    storage[r][t] =
        program.addColumn(
            "live storage" + place,
            discount * season.storageValue(),
            Math.max(season.minStorage(), estimate - radius),
            Math.min(season.maxStorage(), estimate + radius));
    double most = system.periods().get(t).mostEnergy();
    energy[r][t] = program.addColumn("energy" + place, -discount * season.hydroCost(), 0, most);
  }

  /** All the water that could leave a reservoir in a period. A proven bound needs such a limit. */
  private double water(int r, int t) {
    return system.reservoirs().get(r).highest()
        + Math.max(0, system.inflow(r, t))
        + Arrays.stream(system.above(r)).mapToDouble(upper -> water(upper, t)).sum();
  }

  private void addWaterBalance(int r, int t) {
    Terms row = new Terms().plus(1, storage[r][t]).plus(1, release[r][t]).plus(1, spill[r][t]);
    double water = system.inflow(r, t);
    if (t == 0) {
      water += system.reservoirs().get(r).initialStorage();
    } else {
      row.plus(-1, storage[r][t - 1]);
    }
    for (int upper : system.above(r)) {
      row.plus(-1, release[upper][t]).plus(-1, spill[upper][t]);
    }
    row.addTo(program, water, water);
  }

  /** The left-hand side of a row. */
  private static final class Terms {
    private final List<Integer> columns = new ArrayList<>();
    private final List<Double> values = new ArrayList<>();

    Terms plus(double coefficient, int column) {
      if (coefficient != 0) {
        columns.add(column);
        values.add(coefficient);
      }
      return this;
    }

    void addTo(LinearProgram program, double lower, double upper) {
      program.addRow(
          lower,
          upper,
          columns.stream().mapToInt(j -> j).toArray(),
          values.stream().mapToDouble(v -> v).toArray());
    }
  }
}
