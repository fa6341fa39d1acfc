package org.brattice.io.hydro;

import java.util.ArrayList;
import java.util.List;

/**
 * The names of the columns of a hydro study.
 *
 * @param unit the unit of flow as the headers spell it
 */
record HydroColumns(String unit) {
  static final List<HydroColumns> UNITS =
      List.of(new HydroColumns("kcfs"), new HydroColumns("m3s"));

  static final String PERIOD = "period";
  static final String MONTH = "month";
  static final String DAYS = "days";
  static final String EXPORT_LOSS = "export_loss_fraction";
  static final String IMPORT_LOSS = "import_loss_fraction";
  static final String HYDRO_COST = "hydro_cost_usd_per_gwh";

  static final String STRIP = "strip";
  static final String LOAD = "load_mw";
  static final String WIDTH = "width_fraction";
  static final String EXPORT_PRICE = "export_price_usd_per_gwh";
  static final String IMPORT_PRICE = "import_price_usd_per_gwh";
  static final String EXPORT_CAPACITY = "export_capacity_mw";
  static final String IMPORT_CAPACITY = "import_capacity_mw";
  static final List<String> OF_STRIPS =
      List.of(
          PERIOD, STRIP, LOAD, WIDTH, EXPORT_PRICE, IMPORT_PRICE, EXPORT_CAPACITY, IMPORT_CAPACITY);

  static final String RESERVOIR = "reservoir";
  static final String FLOWS_INTO = "flows_into";
  static final String INITIAL_STORAGE = "initial_storage";
  static final String INTERCEPT = "erf_intercept";
  static final List<String> RATE_COEFFICIENTS = List.of(INTERCEPT, "erf_slope", "erf_quadratic");

  static final String NAME = "name";
  static final String VALUE = "value";

  /** Enough of the columns to find the header of each table. */
  static List<String> all() {
    List<String> all = new ArrayList<>(OF_STRIPS);
    all.addAll(List.of(RESERVOIR, FLOWS_INTO, NAME, VALUE));
    for (HydroColumns columns : UNITS) {
      all.addAll(columns.requiredOfPeriods());
      all.addAll(List.of(columns.initialStorage(), columns.storage(), columns.rate()));
    }
    return all;
  }

  /** The unit as people write it. */
  String label() {
    return unit.replace("m3s", "m³/s");
  }

  List<String> requiredOfPeriods() {
    return List.of(PERIOD, DAYS, inflow(), maxRelease(), minStorage(), maxStorage());
  }

  List<String> allowedOfPeriods() {
    return List.of(
        RESERVOIR,
        MONTH,
        startingRelease(),
        storageValue(),
        spillCost(),
        HYDRO_COST,
        EXPORT_LOSS,
        IMPORT_LOSS);
  }

  String inflow() {
    return "inflow_" + unit;
  }

  String startingRelease() {
    return "initial_release_estimate_" + unit;
  }

  String maxRelease() {
    return "max_release_" + unit;
  }

  String storage() {
    return "storage_" + unit + "_day";
  }

  String minStorage() {
    return "min_" + storage();
  }

  String maxStorage() {
    return "max_" + storage();
  }

  String initialStorage() {
    return "initial_" + storage();
  }

  String storageValue() {
    return "storage_value_usd_per_" + unit + "_day";
  }

  String spillCost() {
    return "spill_cost_usd_per_" + unit + "_day";
  }

  String rate() {
    return "rate_mw_per_" + unit;
  }
}
