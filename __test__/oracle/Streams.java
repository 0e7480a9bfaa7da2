import java.io.*;
import java.util.*;

/** Java's end of the exchange of serialized lists with oracle.mjs. */
public class Streams {
  enum Colour { RED }

  static ArrayList<Object> of(Object... values) {
    return new ArrayList<>(Arrays.asList(values));
  }

  static Map<String, Object> samples() {
    Map<String, Object> samples = new LinkedHashMap<>();
    samples.put("empty", of());
    samples.put("integers", of(1, Integer.MIN_VALUE, Integer.MAX_VALUE));
    samples.put("doubles", of(1.0, -0.0, Double.NaN, Double.NEGATIVE_INFINITY, 0.1));
    samples.put("mixed", of(null, true, false, Long.MIN_VALUE, "a", "a", ""));
    samples.put("text", of("\0é€😀\ud800", "x".repeat(65535), "é".repeat(40000)));
    samples.put("linked", new LinkedList<>(of(1, "b", new LinkedList<>())));
    var shared = of(7);
    samples.put("shared", of(shared, shared, of(0.5)));
    var cyclic = of(1);
    cyclic.add(new LinkedList<>(of(cyclic)));
    samples.put("cyclic", cyclic);
    var deep = of();
    for (int depth = 1; depth < 256; depth++) deep = of(deep);
    samples.put("deep", deep);
    samples.put("narrow", of((byte) -1, (short) -300, 0.5f, 'c', 1, 1));
    samples.put("java.util.Date", of(1, of(new Date(0))));
    samples.put("java.util.HashMap", new HashMap<>());
    samples.put("[I", of(new int[] {1}, 2));
    samples.put("Streams$Colour", of(Colour.RED));
    return samples;
  }

  static String serialize(Object value) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return HexFormat.of().formatHex(bytes.toByteArray());
  }

  /** "write" prints the name and stream of each sample. "echo" reads a stream from each line and writes it anew. */
  public static void main(String[] args) throws Exception {
    if (args[0].equals("write")) {
      for (var sample : samples().entrySet()) System.out.println(sample.getKey() + " " + serialize(sample.getValue()));
      return;
    }
    for (String line : new String(System.in.readAllBytes()).split("\n")) {
      var in = new ObjectInputStream(new ByteArrayInputStream(HexFormat.of().parseHex(line)));
      System.out.println(serialize(in.readObject()));
    }
  }
}
