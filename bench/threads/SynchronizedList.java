import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The JVM's side of bench/threads.mjs: SynchronizedList.java N ROUNDS. Prints the least nanoseconds
 * for N adds and for N gets, and the sum of the elements.
 */
public class SynchronizedList {
  /** The list escapes, as one that threads share does, so the compiler cannot drop its lock. */
  static volatile List<Double> shared;

  static void fill(List<Double> list, int n) {
    for (int i = 0; i < n; i++) list.add(i + 0.5);
  }

  static double read(List<Double> list, int n) {
    double sum = 0;
    for (int i = 0; i < n; i++) sum += list.get(i);
    return sum;
  }

  public static void main(String[] args) {
    int n = Integer.parseInt(args[0]);
    long add = Long.MAX_VALUE;
    long get = Long.MAX_VALUE;
    double sum = 0;
    for (int round = Integer.parseInt(args[1]); round > 0; round--) {
      shared = Collections.synchronizedList(new ArrayList<>());
      long start = System.nanoTime();
      fill(shared, n);
      long filled = System.nanoTime();
      sum = read(shared, n);
      get = Math.min(get, System.nanoTime() - filled);
      add = Math.min(add, filled - start);
    }
    System.out.println(add + " " + get + " " + sum);
  }
}
