package org.brattice.kernel.host;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RunnableFuture;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Runs a cell's statements, and gives an interrupted one time to pause. Left to itself the kernel
 * ends the cell at once, so the last picture would be dropped, and the next cell could reach a
 * search that is still in the middle of a step.
 */
final class PatientExecutor extends ThreadPoolExecutor {
  private static final long PATIENCE_SECONDS = 10;

  private final Runnable afterEach;

  PatientExecutor(ThreadFactory threads, Runnable afterEach) {
    super(0, Integer.MAX_VALUE, 1, TimeUnit.MINUTES, new SynchronousQueue<>(), threads);
    this.afterEach = afterEach;
  }

  @Override
  protected <T> RunnableFuture<T> newTaskFor(Callable<T> statement) {
    CountDownLatch ended = new CountDownLatch(1);
    return new FutureTask<>(statement) {
      @Override
      public void run() {
        try {
          super.run();
        } finally {
          ended.countDown();
        }
      }

      @Override
      public T get() throws InterruptedException, ExecutionException {
        try {
          return super.get();
        } catch (CancellationException interrupted) {
          if (!ended.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            System.err.println("This code ignores interrupts. Restart the kernel to stop it.");
          }
          throw interrupted;
        } finally {
          afterEach.run();
        }
      }
    };
  }
}
