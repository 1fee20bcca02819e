package org.ttestudio.cli;

import java.util.concurrent.CompletableFuture;

/**
 * Turns Ctrl-C during a search into a request to stop, so that the best schedule so far is still
 * written.
 */
final class Interruption {
  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private volatile boolean searchBegun;
  private volatile boolean requested;

  /** Ties this to the process's signals. */
  void install() {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  if (searchBegun) {
                    request();
                    // The JVM ends when this hook does, so the hook waits for the command and
                    // passes its status on.
                    Runtime.getRuntime().halt(status.join());
                  }
                }));
  }

  void beginSearch() {
    searchBegun = true;
  }

  void request() {
    requested = true;
  }

  boolean isRequested() {
    return requested;
  }

  void finish(int exitStatus) {
    status.complete(exitStatus);
  }
}
