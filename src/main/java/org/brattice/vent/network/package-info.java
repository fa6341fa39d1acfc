/** The immutable ventilation network: its branches, devices, units, topology and matrices. */
package org.brattice.vent.network;
