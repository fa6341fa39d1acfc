/** Tables as people save them: one reader and one writer for CSV, TSV, xlsx and pasted text. */
package org.brattice.io.table;
