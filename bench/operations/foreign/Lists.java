import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** java.util.ArrayList's side of the benchmarks: Lists.java WORK KIND N. See contender.mjs for its lines. */
public class Lists {
  static volatile double sink;

  static int mix(int i) {
    int x = (i + 1) * 0x9e3779b1;
    x = (x ^ x >>> 16) * 0x85ebca6b;
    x = (x ^ x >>> 13) * 0xc2b2ae35;
    return x ^ x >>> 16;
  }

  static double checksum(List<Number> list) {
    double sum = list.size();
    for (int k = 0; k < 64; k++) sum += (k + 1) * list.get((int) ((long) k * list.size() / 64)).doubleValue();
    return sum;
  }

  static ToDoubleFunction<ArrayList<Number>> workload(String work, int n, Number zero) {
    return switch (work) {
      case "append" -> list -> {
        for (int i = 0; i < n; i++) list.add(i + 0.5);
        return checksum(list);
      };
      case "get" -> list -> {
        double sum = 0;
        for (int i = 0; i < list.size(); i++) sum += list.get(i).doubleValue();
        return sum;
      };
      case "forOf" -> list -> {
        double sum = 0;
        for (Number item : list) sum += item.doubleValue();
        return sum;
      };
      case "indexOf" -> list -> list.indexOf(zero);
      case "edit" -> list -> {
        Number value = list.get(0);
        for (int i = 0; i < 200; i += 2) {
          list.add((mix(i + (1 << 29)) >>> 1) % n, value);
          list.remove((mix(i + 1 + (1 << 29)) >>> 1) % n);
        }
        return checksum(list);
      };
      case "sort" -> list -> {
        list.sort(null);
        return checksum(list);
      };
      default -> null;
    };
  }

  static String peakBytes() throws Exception {
    Path status = Path.of("/proc/self/status");
    if (!Files.exists(status)) return "0";
    return Files.readString(status).split("VmHWM:")[1].trim().split("\\s")[0] + "e3";
  }

  static long turn(ToDoubleFunction<ArrayList<Number>> run, ArrayList<Number> data, boolean consumes) {
    var list = new ArrayList<>(data);
    System.gc();
    long best = Long.MAX_VALUE;
    long end = System.nanoTime() + 10_000_000;
    do {
      long start = System.nanoTime();
      sink = run.applyAsDouble(list);
      best = Math.min(best, System.nanoTime() - start);
    } while (System.nanoTime() < end && !consumes);
    return best;
  }

  public static void main(String[] args) throws Exception {
    int n = Integer.parseInt(args[2]);
    boolean ints = args[1].equals("int32");
    var run = workload(args[0], n, ints ? (Number) 0 : (Number) 0.0);
    if (run == null) return;
    var data = new ArrayList<Number>();
    for (int i = 0; i < n && !args[0].equals("append"); i++) {
      if (ints) data.add(mix(i));
      else data.add(Integer.toUnsignedLong(mix(i)) * 0x1p-32 + (mix(i + (1 << 30)) >>> 11) * 0x1p-53);
    }
    boolean consumes = args[0].equals("append") || args[0].equals("sort");
    String ready = run.applyAsDouble(new ArrayList<>(data)) + " " + peakBytes();
    // Warms the compiler up.
    for (int i = 0; i < (n >= 1_000_000 ? 3 : 30); i++) turn(run, data, consumes);
    System.out.println(ready);
    var input = new BufferedReader(new InputStreamReader(System.in));
    while (input.readLine() != null) System.out.println(turn(run, data, consumes));
  }
}
