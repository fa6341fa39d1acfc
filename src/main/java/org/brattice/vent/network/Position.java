package org.brattice.vent.network;

/**
 * Where a node is drawn.
 *
 * @param x east, m
 * @param y north, m
 * @param z up, m
 */
public record Position(double x, double y, double z) {}
