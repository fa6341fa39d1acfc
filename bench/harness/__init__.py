"""The benchmark suites, their generated inputs and the models given to the peers."""
