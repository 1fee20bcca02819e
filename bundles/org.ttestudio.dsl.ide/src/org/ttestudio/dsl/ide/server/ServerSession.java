package org.ttestudio.dsl.ide.server;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.util.Modules2;
import org.ttestudio.dsl.TteRuntimeModule;
import org.ttestudio.dsl.ide.TteIdeSetup;

/** Sets the language server up, and runs it. */
public final class ServerSession {
  private ServerSession() {}

  /** Serves one client until it leaves. Tells whether it said goodbye, as the protocol asks. */
  @SuppressWarnings("FutureReturnValueIgnored") // The task tells its end through another future.
  public static boolean serve(InputStream in, OutputStream out) {
    Injector language =
        new TteIdeSetup() {
          @Override
          public Injector createInjector() {
            return Guice.createInjector(
                Modules2.mixin(new TteRuntimeModule(), new ServerBindings()));
          }
        }.createInjectorAndDoEMFRegistration();
    // A refused request, such as a bad rename, is answered to the client and needs no stack trace
    // in the log.
    Logger.getLogger("org.eclipse.xtext.ide.server.concurrent").setLevel(Level.OFF);
    AtomicBoolean shutDown = new AtomicBoolean();
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    SpecServer server =
        Guice.createInjector(
                Modules.override(new ServerModule())
                    .with(
                        binder -> {
                          binder
                              .bind(IResourceServiceProvider.Registry.class)
                              .toInstance(IResourceServiceProvider.Registry.INSTANCE);
                          binder
                              .bind(Documents.class)
                              .toProvider(language.getProvider(Documents.class));
                          binder
                              .bind(ILanguageServerShutdownAndExitHandler.class)
                              .toInstance(
                                  new ILanguageServerShutdownAndExitHandler() {
                                    @Override
                                    public void shutdown() {
                                      shutDown.set(true);
                                    }

                                    @Override
                                    public void exit() {
                                      ended.complete(shutDown.get());
                                    }
                                  });
                        }))
            .getInstance(SpecServer.class);
    var launcher = LSPLauncher.createServerLauncher(server, in, out);
    server.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    CompletableFuture.runAsync(
        () -> {
          try {
            listening.get();
          } catch (InterruptedException | ExecutionException e) {
            shutDown.set(false);
          }
          ended.complete(shutDown.get());
        });
    return ended.join();
  }
}
