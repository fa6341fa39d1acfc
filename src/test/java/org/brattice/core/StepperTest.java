package org.brattice.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StepperTest {
  private record Tick(int number, String sentence, List<Facts> facts) implements Step {}

  private static final class Counter extends Stepper<Tick, Integer> {
    private int count;

    @Override
    protected Tick advance(int number) {
      count++;
      return new Tick(number, "tick", List.of());
    }

    @Override
    public boolean isDone() {
      return count == 50_000;
    }

    @Override
    public Integer result() {
      return count;
    }
  }

  @Test
  void runsUntilAConditionHoldsAndThenOn() {
    Counter counter = new Counter();
    assertThat(counter.runUntil(tick -> tick.number() == 7).number()).isEqualTo(7);
    assertThat(counter.run()).isEqualTo(50_000);
    assertThat(counter.step().number()).isEqualTo(50_000);
  }

  @Test
  void aLongHistoryKeepsItsStartAndEndInOrder() {
    Counter counter = new Counter();
    counter.run();
    List<Integer> numbers = counter.history().stream().map(Tick::number).toList();
    assertThat(numbers).hasSizeLessThanOrEqualTo(8192).isSorted().contains(1, 1024, 50_000);
  }
}
