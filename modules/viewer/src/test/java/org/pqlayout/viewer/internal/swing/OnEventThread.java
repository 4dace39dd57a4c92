package org.pqlayout.viewer.internal.swing;

import java.awt.EventQueue;
import java.lang.reflect.Method;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Runs tests and their set-up on Swing's event thread. */
final class OnEventThread implements InvocationInterceptor {
  @Override
  public void interceptBeforeEachMethod(
      Invocation<Void> call, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    interceptTestMethod(call, method, context);
  }

  @Override
  public void interceptTestMethod(
      Invocation<Void> call, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    AtomicReference<Throwable> failure = new AtomicReference<>();
    EventQueue.invokeAndWait(
        () -> {
          try {
            call.proceed();
          } catch (Throwable thrown) {
            failure.set(thrown);
          }
        });
    if (failure.get() != null) {
      throw failure.get();
    }
  }
}
