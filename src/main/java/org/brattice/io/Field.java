package org.brattice.io;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.brattice.vent.network.Unit;
import org.brattice.vent.network.Unit.Measure;
import org.brattice.vent.network.UnitSystem;

/** The columns of the branch, node and fan tables, with the other names that people give them. */
enum Field {
  BRANCH(null, "id|airway|branch id|branch no|branch number|airway id|airway no|airway number"),
  FROM(null, "start|from node|start node|node from|from junction|start junction|node 1|begin"),
  TO(null, "end|to node|end node|node to|to junction|end junction|node 2|finish"),
  NAME(null, "description|branch name|airway name|label"),
  RESISTANCE(Measure.RESISTANCE, "r|res|airway resistance|branch resistance|total resistance"),
  LENGTH(Measure.LENGTH, "l|len|airway length"),
  K(Measure.FRICTION, "k factor|friction factor|friction|friction factor k"),
  AREA(Measure.AREA, "cross section|cross sectional area|section area"),
  PERIMETER(Measure.LENGTH, "perim|per"),
  WIDTH(Measure.LENGTH, "w"),
  HEIGHT(Measure.LENGTH, "h"),
  DIAMETER(Measure.LENGTH, "dia|diam"),
  EQUIVALENT_LENGTH(Measure.LENGTH, "equiv length|eq length|leq|le|shock length"),
  FIXED_FLOW(Measure.FLOW, "flow fixed"),
  MIN_FLOW(Measure.FLOW, "flow min"),
  MAX_FLOW(Measure.FLOW, "flow max"),
  MIN_VELOCITY(Measure.VELOCITY, "velocity min|min v|v min"),
  MAX_VELOCITY(Measure.VELOCITY, "velocity max|max v|v max"),
  NVP(Measure.PRESSURE, "natural ventilation pressure|natural pressure"),
  FAN_PRESSURE(Measure.PRESSURE, "fixed pressure|fan head|fan total pressure"),
  FAN_A(Measure.PRESSURE, ""),
  FAN_B(Measure.FAN_SLOPE, ""),
  FAN_C(Measure.RESISTANCE, ""),
  FAN_SPEED_RATIO(null, "speed ratio"),
  FAN(null, "fan site|fan allowed|booster|booster allowed"),
  FAN_MIN_PRESSURE(Measure.PRESSURE, "min fan pressure"),
  FAN_MAX_PRESSURE(Measure.PRESSURE, "max fan pressure"),
  FAN_MIN_POWER(Measure.POWER, "min fan power"),
  FAN_COST(null, "annual fan cost"),
  REGULATOR(null, "regulator allowed|regulator site"),
  FROM_X(Measure.LENGTH, "x1|start x|x from"),
  FROM_Y(Measure.LENGTH, "y1|start y|y from"),
  FROM_Z(Measure.LENGTH, "z1|start z|z from"),
  TO_X(Measure.LENGTH, "x2|end x|x to"),
  TO_Y(Measure.LENGTH, "y2|end y|y to"),
  TO_Z(Measure.LENGTH, "z2|end z|z to"),
  /** A flow that may be a measurement, a result or a requirement. */
  FLOW(Measure.FLOW, "measured flow|required flow|surveyed flow|flow rate"),
  // The rest of a saved result.
  VELOCITY(Measure.VELOCITY, ""),
  FRICTION_LOSS(Measure.PRESSURE, ""),
  NEW_FAN(null, ""),
  FAN_DUTY(Measure.PRESSURE, ""),
  AIR_POWER(Measure.POWER, ""),
  REGULATOR_PRESSURE(Measure.PRESSURE, ""),
  REGULATOR_RESISTANCE(Measure.RESISTANCE, ""),
  REGULATOR_AREA(Measure.AREA, ""),
  // The tables of nodes and of fan points.
  NODE(null, "id|junction|node id|node no|node number|junction id|station"),
  X(Measure.LENGTH, "east|easting|x coordinate"),
  Y(Measure.LENGTH, "north|northing|y coordinate"),
  Z(Measure.LENGTH, "elevation|elev|z coordinate|rl"),
  PRESSURE(Measure.PRESSURE, "p|head|fan pressure|total pressure");

  static final Set<Field> ALL = EnumSet.allOf(Field.class);
  static final Set<Field> OF_BRANCHES = EnumSet.range(BRANCH, REGULATOR_AREA);
  static final Set<Field> OF_RESULTS = EnumSet.range(FLOW, REGULATOR_AREA);
  static final Set<Field> OF_NODES = EnumSet.range(NODE, Z);
  static final Set<Field> OF_FAN_POINTS = EnumSet.of(BRANCH, FLOW, PRESSURE);

  private final Measure measure;
  private final String aliases;

  Field(Measure measure, String aliases) {
    this.measure = measure;
    this.aliases = aliases;
  }

  /** What the column measures; null for text and plain numbers. */
  Measure measure() {
    return measure;
  }

  /** Whether the column holds numbers. */
  boolean isNumeric() {
    return measure != null || this == FAN_COST || this == FAN_SPEED_RATIO;
  }

  /** The unit of a column with a measure in a system of units. */
  Unit usualUnit(UnitSystem system) {
    boolean ofCurve = this == FAN_C && system == UnitSystem.IMPERIAL;
    return ofCurve ? Unit.INCH_WATER_PER_KCFM_SQUARED : Unit.of(measure, system);
  }

  /** The name under which the column is saved. */
  String header() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The header and the other names. */
  List<String> names() {
    return List.of((aliases.isEmpty() ? header() : header() + "|" + aliases).split("\\|"));
  }
}
