import java.io.*;
import java.util.*;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.*;

/** Java's end of the exchange of serialized lists with streams.mjs. */
public class Streams {
  static ArrayList<Object> of(Object... values) {
    return new ArrayList<>(Arrays.asList(values));
  }

  static Vector<Object> vector(int capacity, int increment, Object... values) {
    var vector = new Vector<Object>(capacity, increment);
    for (Object value : values) vector.add(value);
    return vector;
  }

  /** Lists that are written back as they were read. */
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
    samples.put("vector", vector(3, 2, "a", null, 1, vector(10, 0), vector(0, 0)));
    var loop = vector(1, 0);
    loop.add(loop);
    samples.put("vectorCycle", loop);
    samples.put("copyOnWrite", new CopyOnWriteArrayList<>(of("a", null, 1, new CopyOnWriteArrayList<>())));
    return samples;
  }

  /** Lists whose values alone would be written in other boxes. */
  static Map<String, Object> boxes() {
    Map<String, Object> boxes = new LinkedHashMap<>();
    boxes.put("Double", of(1.0, null, 2.0));
    boxes.put("Float", of(1f, 0.1f, -0f, Float.NaN, Float.POSITIVE_INFINITY));
    boxes.put("Short", new LinkedList<>(of(Short.MIN_VALUE, Short.MAX_VALUE)));
    boxes.put("Byte", vector(4, 0, Byte.MIN_VALUE, Byte.MAX_VALUE));
    boxes.put("Character", new CopyOnWriteArrayList<>(of('a', '\0', '\ud800')));
    boxes.put("nested", of(of(1.0), of(1), of(1f), of((short) 1), of((byte) 1), of('1'), of("1")));
    boxes.put("mixed", of(of("a", 1, 2.0), of("b", 3, 4.5), of('c', "c", 5f, 5L, 5, (short) 5)));
    boxes.put("large", IntStream.range(0, 3000).mapToObj(i -> (double) i).collect(Collectors.toList()));
    return boxes;
  }

  /** The JDK's lists that are read as ArrayLists, each named after how it prints. */
  @SuppressWarnings("unchecked")
  static Map<String, Object> others() {
    List<List<?>> lists = new ArrayList<>();
    for (int size : new int[] {0, 1, 2, 3, 11, 2000}) lists.add(List.of(IntStream.range(0, size).boxed().toArray()));
    lists.add(List.copyOf(of("a", "b")));
    lists.add(Stream.of("a", null).toList());
    lists.add(Stream.empty().toList());
    lists.add(Stream.of(1, 2).collect(Collectors.toUnmodifiableList()));
    lists.add(Arrays.asList());
    lists.add(Arrays.asList("a", null, "a"));
    lists.add(Arrays.asList(1, "a"));
    lists.add(Arrays.asList(List.of(1), of(2)));
    lists.add(Arrays.asList(new Date[1]));
    lists.add(Collections.emptyList());
    lists.add(Collections.singletonList("a"));
    lists.add(Collections.singletonList(null));
    lists.add(Collections.nCopies(0, "a"));
    lists.add(Collections.nCopies(3, List.of("a")));
    lists.add(Collections.synchronizedList(Collections.nCopies(3, "a")).subList(1, 3));
    var strings = Collections.checkedList(new ArrayList<>(), String.class);
    strings.addAll(List.of("a", "b"));
    lists.add(strings);
    lists.add(Collections.checkedList(new LinkedList<>(List.of(1)), Integer.class));
    lists.add(Collections.checkedList(new ArrayList<>(List.of(List.of(1))), List.class));
    var wrapped = new ArrayList<>(lists);
    wrapped.addAll(List.of(of(1), new LinkedList<>(of(2)), vector(5, 0, 3), new CopyOnWriteArrayList<>(of(4))));
    for (List<?> list : wrapped) {
      lists.add(Collections.unmodifiableList(list));
      lists.add(Collections.synchronizedList(list));
      lists.add(Collections.unmodifiableList(Collections.synchronizedList(Collections.unmodifiableList(list))));
      lists.add(Collections.checkedList((List<Object>) list, Object.class));
    }
    lists.add(List.copyOf(lists));
    Map<String, Object> others = new LinkedHashMap<>();
    for (List<?> list : lists) others.put(list.toString().replace(" ", "") + "#" + others.size(), list);
    return others;
  }

  /** Lists that hold themselves at index 0, or at index 0 of their first element. */
  static Map<String, Object> cycles() {
    Map<String, Object> cycles = new LinkedHashMap<>();
    for (List<Object> inner : List.of(of(0), new LinkedList<>(of(0)), vector(2, 0, 0), Arrays.<Object>asList(0))) {
      var outer = Collections.unmodifiableList(Collections.synchronizedList(inner));
      inner.set(0, outer);
      cycles.put("outer" + cycles.size(), outer);
      cycles.put("inner" + cycles.size(), inner);
    }
    var array = new Object[1];
    array[0] = Arrays.asList(array);
    cycles.put("array", Arrays.asList(array));
    var holder = of();
    holder.add(List.of(holder));
    cycles.put("immutable", holder);
    var single = of();
    single.add(Collections.singletonList(single));
    cycles.put("singleton", single.get(0));
    return cycles;
  }

  /** Named after what the error has to mention. */
  static Map<String, Object> refused() {
    Map<String, Object> refused = new LinkedHashMap<>();
    refused.put("java.util.HashMap", new HashMap<>());
    refused.put("UnmodifiableCollection", Collections.unmodifiableCollection(of(1)));
    refused.put("readObjects", "text");
    refused.put("nCopies", Collections.nCopies(Integer.MAX_VALUE, "a"));
    refused.put("copies", of(Collections.nCopies(600_000, 1), Collections.nCopies(600_000, 2)));
    return refused;
  }

  static Map<String, Object> single() {
    var stack = new Stack<Object>();
    stack.push("a");
    var linked = new LinkedList<>(of(1.0));
    var strings = Collections.checkedList(new ArrayList<>(), String.class);
    strings.addAll(List.of("c"));
    var every = of(
        Arrays.asList('a', 'a'), List.of(1f), Stream.of(2L, null).toList(), Collections.emptyList(),
        Collections.singletonList((byte) -1), Collections.nCopies(2, (short) -300), linked,
        Collections.unmodifiableList(linked), Collections.synchronizedList(linked), strings,
        vector(3, 2, true), stack, new CopyOnWriteArrayList<>(of("é", 1)));
    return Map.of("narrow", of((byte) -1, (short) -300, 0.5f, 'c', 1, 1), "every", every);
  }

  static String serialize(Object value, boolean reset) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      if (reset) out.reset();
      out.writeObject(value);
      if (reset) out.reset();
    }
    return HexFormat.of().formatHex(bytes.toByteArray());
  }

  /** "write" prints the group, name and stream of each list. "echo" reads a stream from each line and writes it anew. */
  public static void main(String[] args) throws Exception {
    if (args[0].equals("write")) {
      var groups = Map.of(
          "samples", samples(), "boxes", boxes(), "others", others(), "cycles", cycles(), "refused", refused(), "single", single());
      for (var group : groups.entrySet()) {
        for (var list : group.getValue().entrySet())
          System.out.println(group.getKey() + " " + list.getKey() + " " + serialize(list.getValue(), false));
      }
      System.out.println("single reset " + serialize(List.of("a"), true));
      return;
    }
    for (String line : new String(System.in.readAllBytes()).split("\n")) {
      var in = new ObjectInputStream(new ByteArrayInputStream(HexFormat.of().parseHex(line)));
      System.out.println(serialize(in.readObject(), false));
    }
  }
}
