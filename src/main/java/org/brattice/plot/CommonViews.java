package org.brattice.plot;

import org.knowm.xchart.internal.chartpart.Chart;
import tech.tablesaw.api.Table;

/** The views of what all solvers share. */
final class CommonViews {
  private CommonViews() {}

  static void addTo(ViewCatalog catalog) {
    catalog.add(View.class, view -> view);
    catalog.add(Table.class, table -> View.empty().table(table));
    catalog.add(Chart.class, chart -> View.empty().chart(chart));
  }
}
