import java.io.*;
import java.util.*;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.*;

/** Java's end of edits.mjs: streams that a small slip would spoil, and what a JVM makes of them. */
public class Edits {
  enum Colour { RED }

  static ArrayList<Object> of(Object... values) {
    return new ArrayList<>(Arrays.asList(values));
  }

  static Map<Object, Object> map(Object... pairs) {
    var map = new LinkedHashMap<>();
    for (int at = 0; at < pairs.length; at += 2) map.put(pairs[at], pairs[at + 1]);
    return map;
  }

  static class UnsharedExtra implements Serializable {
    transient Object value;

    UnsharedExtra(Object value) {
      this.value = value;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.writeUnshared(value);
    }

    private void readObject(ObjectInputStream in) throws Exception {
      value = in.readUnshared();
    }

    public String toString() {
      return show(value);
    }
  }

  static class UnsharedField implements Serializable {
    private static final ObjectStreamField[] serialPersistentFields = {new ObjectStreamField("value", Object.class, true)};
    Object value;

    UnsharedField(Object value) {
      this.value = value;
    }

    public String toString() {
      return show(value);
    }
  }

  /** Its field stands among data of its own. */
  static class UnsharedCustom extends UnsharedField {
    private static final ObjectStreamField[] serialPersistentFields = {new ObjectStreamField("own", Object.class, true)};
    Object own;

    UnsharedCustom(Object own) {
      super(null);
      this.own = own;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.defaultWriteObject();
    }

    public String toString() {
      return show(own);
    }
  }

  static class Counter implements Serializable {
    Number hits = new LongAdder();
    String name = "counter";

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.defaultWriteObject();
    }

    public String toString() {
      return name + " " + hits.getClass().getSimpleName();
    }
  }

  /** Each of these writes something before its one field. */
  static class Versioned implements Serializable {
    long id;

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.writeInt(2);
      out.defaultWriteObject();
    }

    private void readObject(ObjectInputStream in) throws Exception {
      in.readInt();
      in.defaultReadObject();
    }

    public String toString() {
      return "" + id;
    }
  }

  static class Labelled implements Serializable {
    long id;

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.writeObject(of("label"));
      out.writeShort(1);
      out.defaultWriteObject();
    }

    private void readObject(ObjectInputStream in) throws Exception {
      in.readObject();
      in.readShort();
      in.defaultReadObject();
    }

    public String toString() {
      return "" + id;
    }
  }

  static class Padded implements Serializable {
    long id;

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.write(new byte[1024]);
      out.defaultWriteObject();
    }

    private void readObject(ObjectInputStream in) throws Exception {
      in.readFully(new byte[1024]);
      in.defaultReadObject();
    }

    public String toString() {
      return "" + id;
    }
  }

  /** The first id starts with that byte, and the others with every byte in turn. */
  static List<Object> withIds(int first, int count, int padding) {
    var random = new Random(first);
    var strings = IntStream.range(0, padding / 100).mapToObj(at -> "%100d".formatted(at)).collect(Collectors.toList());
    var beans = of();
    var ids = of();
    for (int at = 0; at < count; at++) {
      var versioned = new Versioned();
      var labelled = new Labelled();
      var padded = new Padded();
      long id = versioned.id = labelled.id = padded.id = (long) (first + at) << 56 | random.nextLong() >>> 8;
      beans.addAll(List.of(versioned, labelled, padded));
      ids.addAll(List.of(id, id, id));
    }
    return of(strings, beans, ids);
  }

  static Map<String, Object> samples() {
    Map<String, Object> samples = new LinkedHashMap<>();
    samples.put("session", map("userId", 5L, "visits", 1));
    samples.put("wrappedSession", Collections.synchronizedMap(map("userId", 5L, "ratio", 1.0)));
    samples.put("longAndInteger", of(5L, 1));
    samples.put("row", new Object[] {1, 2.0});
    samples.put("asList", Arrays.asList(5L, 1, 2f));
    samples.put("twins", of(1, "x", 1.0));
    samples.put("letters", of('a', "b", 'c'));
    for (Object value : List.of("a", "long".repeat(100), Colour.RED)) {
      samples.put("unshared" + samples.size(), of(new UnsharedExtra(value), value, new UnsharedExtra(value)));
      samples.put("unshared" + samples.size(), of(new UnsharedField(value), value));
      samples.put("unshared" + samples.size(), of(value, new UnsharedField(value), new UnsharedField(value)));
      samples.put("unshared" + samples.size(), of(new UnsharedCustom(value), value, new UnsharedCustom(value)));
    }
    samples.put("oneUnshared", of(new UnsharedField("a"), "b"));
    samples.put("dates", new TreeMap<>(map(new Date(Long.MIN_VALUE), "min", new Date(1), "a", new Date(2), "b")));
    var byOwnRule = new TreeSet<Date>((Comparator<Date> & Serializable) (a, b) -> b.compareTo(a));
    byOwnRule.addAll(List.of(new Date(1), new Date(2)));
    samples.put("datesByOwnRule", byOwnRule);
    var anyCase = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.addAll(List.of("a", "\ud83d\ude00"));
    samples.put("anyCase", anyCase);
    samples.put("counter", new Counter());
    samples.put("annotated", of(1, 2.0, new Date(3), new Vector<>(of(Colour.RED)), map("a", List.of(4L)), new java.math.BigDecimal("5.0")));
    for (int first = 0x6f; first <= 0x7f; first++) samples.put("ids" + first, withIds(first, 1, 0));
    samples.put("idsMany", withIds(0x77, 500, 0));
    samples.put("idsLate", withIds(0x78, 20, 2_000_000));
    return samples;
  }

  /** As Java's source would have it, so that each box shows. A sorted map must find its keys. */
  static String show(Object value) {
    return switch (value) {
      case null -> "null";
      case Long number -> number + "L";
      case Float number -> number + "f";
      case Character letter -> "'" + letter + "'";
      case String text -> text.chars().mapToObj(unit -> unit < 128 ? "" + (char) unit : "?").collect(Collectors.joining());
      case Date date -> "@" + date.getTime();
      case Object[] array -> show(Arrays.asList(array));
      case Collection<?> all -> all.stream().map(Edits::show).toList().toString();
      case Map<?, ?> map -> map.keySet().stream().map(key -> show(key) + "=" + show(map.get(key))).collect(Collectors.joining(", ", "{", "}"));
      default -> value.toString();
    };
  }

  static byte[] write(String name, Object value) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes) {
      protected void annotateClass(Class<?> type) throws IOException {
        if (name.equals("annotated")) writeObject("codebase");
      }
    }) {
      if (name.equals("topLevel")) out.writeUnshared(value);
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  static Object read(String name, byte[] bytes) throws Exception {
    var in = new ObjectInputStream(new ByteArrayInputStream(bytes)) {
      protected Class<?> resolveClass(ObjectStreamClass type) throws IOException, ClassNotFoundException {
        if (name.equals("annotated") && !readObject().equals("codebase")) throw new InvalidClassException(type.getName());
        return Class.forName(type.getName(), false, Edits.class.getClassLoader());
      }
    };
    return name.equals("topLevel") ? of(in.readUnshared(), in.readObject()) : in.readObject();
  }

  /** "write" prints the name and stream of each sample. "show" prints what each such line holds. */
  public static void main(String[] args) throws Exception {
    if (args[0].equals("write")) {
      var samples = samples();
      samples.put("topLevel", "a");
      for (var sample : samples.entrySet())
        System.out.println(sample.getKey() + " " + Base64.getEncoder().encodeToString(write(sample.getKey(), sample.getValue())));
      return;
    }
    for (String line : new String(System.in.readAllBytes()).split("\n")) {
      var parts = line.split(" ");
      try {
        System.out.println(show(read(parts[0], Base64.getDecoder().decode(parts[1]))));
      } catch (IOException error) {
        System.out.println(error);
      }
    }
  }
}
