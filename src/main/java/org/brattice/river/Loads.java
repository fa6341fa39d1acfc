package org.brattice.river;

/**
 * Water arriving at several places: its flow in cfs, and the flow times its BOD and times its
 * oxygen deficit. The same three slots hold derivatives by those quantities.
 */
final class Loads {
  final double[] flow;
  final double[] bod;
  final double[] deficit;

  Loads(int places) {
    flow = new double[places];
    bod = new double[places];
    deficit = new double[places];
  }

  Loads(Loads other) {
    flow = other.flow.clone();
    bod = other.bod.clone();
    deficit = other.deficit.clone();
  }

  void add(int place, double moreFlow, double moreBod, double moreDeficit) {
    flow[place] += moreFlow;
    bod[place] += moreBod;
    deficit[place] += moreDeficit;
  }

  /** With derivatives in the slots, the effect of adding these amounts at a place. */
  double effect(int place, double moreFlow, double moreBod, double moreDeficit) {
    return flow[place] * moreFlow + bod[place] * moreBod + deficit[place] * moreDeficit;
  }
}
