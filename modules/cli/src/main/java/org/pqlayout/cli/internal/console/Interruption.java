package org.pqlayout.cli.internal.console;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns the first Ctrl-C or termination signal into a request to stop; a second one ends the
 * program. A shutdown hook would not do, as the picture libraries cannot start during a shutdown.
 */
public final class Interruption implements AutoCloseable {
  /** The exit status of a run that was stopped before its last graph. */
  public static final int STATUS = 130;

  private final Map<Object, Object> handlerBefore = new HashMap<>();
  private Method install;
  private volatile boolean isRequested;

  /** Starts listening. The compiler warns of any direct use of sun.misc, hence the reflection. */
  public Interruption() {
    try {
      Class<?> signalType = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      install = signalType.getMethod("handle", signalType, handlerType);
      InvocationHandler onSignal =
          (proxy, method, arguments) -> {
            isRequested = true;
            close();
            return null;
          };
      Object handler =
          Proxy.newProxyInstance(
              getClass().getClassLoader(), new Class<?>[] {handlerType}, onSignal);
      for (String name : List.of("INT", "TERM")) {
        Object signal = signalType.getConstructor(String.class).newInstance(name);
        remember(signal, install.invoke(null, signal, handler));
      }
    } catch (ReflectiveOperationException unsupported) {
      // Then a signal ends the program as usual, and still leaves no file half written.
    }
  }

  /** Tells whether a signal has come. */
  public boolean isRequested() {
    return isRequested;
  }

  private synchronized void remember(Object signal, Object handler) {
    handlerBefore.put(signal, handler);
  }

  @Override
  public synchronized void close() {
    try {
      for (Map.Entry<Object, Object> entry : handlerBefore.entrySet()) {
        install.invoke(null, entry.getKey(), entry.getValue());
      }
    } catch (ReflectiveOperationException fault) {
      throw new IllegalStateException("The signal handlers could not be restored.", fault);
    }
  }
}
