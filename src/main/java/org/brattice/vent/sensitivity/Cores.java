package org.brattice.vent.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.brattice.core.Progress;

/**
 * Runs numbered jobs on all cores. Interrupting the caller interrupts the jobs and drops those not
 * yet begun. No job outlives the call.
 */
final class Cores {
  private static final long POLL_MILLISECONDS = 250;

  private Cores() {}

  /**
   * Runs the jobs, and those that they release.
   *
   * @param job does the job with a number, and gives the numbers of the jobs that may now start
   * @param line the progress line for a number of finished jobs
   */
  static void run(List<Integer> first, IntFunction<List<Integer>> job, IntFunction<String> line) {
    ExecutorService pool =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), Cores::worker);
    CompletionService<List<Integer>> jobs = new ExecutorCompletionService<>(pool);
    Progress progress = Progress.start();
    try {
      List<Integer> ready = first;
      List<Future<?>> submitted = new ArrayList<>();
      int finished = 0;
      while (finished < submitted.size() + ready.size()
          && !Thread.currentThread().isInterrupted()) {
        for (int number : ready) {
          submitted.add(jobs.submit(() -> Progress.quietly(() -> job.apply(number))));
        }
        Future<List<Integer>> done = jobs.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        ready = done == null ? List.of() : done.get();
        finished += done == null ? 0 : 1;
        int count = finished;
        progress.report(() -> line.apply(count));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) e.getCause();
    } finally {
      stop(pool);
    }
  }

  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    boolean interrupted = Thread.interrupted();
    while (!pool.isTerminated()) {
      try {
        pool.awaitTermination(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread worker(Runnable work) {
    Thread thread = new Thread(work, "brattice-study");
    thread.setDaemon(true);
    return thread;
  }
}
