package org.brattice.kernel.render;

/** How much of a table is shown. */
public enum TableLimit {
  /** What a reader takes in at a glance. */
  USUAL(40, 20, 30, 20, "showAll(…) shows more."),
  /** What a browser takes without stalling. */
  GENEROUS(2000, 2000, 100, 100, "Save it to a file to see the rest.");

  final int rows;
  final int rowsWhenCut;
  final int columns;
  final int columnsWhenCut;
  final String advice;

  TableLimit(int rows, int rowsWhenCut, int columns, int columnsWhenCut, String advice) {
    this.rows = rows;
    this.rowsWhenCut = rowsWhenCut;
    this.columns = columns;
    this.columnsWhenCut = columnsWhenCut;
    this.advice = advice;
  }
}
