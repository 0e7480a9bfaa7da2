import java.io.*;
import java.lang.reflect.*;
import java.math.*;
import java.time.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

/** Java's end of the exchange of objects with beans.mjs. */
public class Beans {
  enum Status { OPEN, PAID { }, CANCELLED }

  record Line(String article, int count, double weight) implements Serializable {}

  static class Order implements Serializable {
    private static final long serialVersionUID = 1;
    long id;
    String customer;
    Date placed;
    BigDecimal total;
    Status status;
    HashMap<String, Double> fees = new HashMap<>();
    LocalDateTime due;
    UUID token;
    byte[] signature;
    List<Line> lines = new ArrayList<>();

    Order(int id) {
      this.id = id;
      customer = "customer " + id;
      placed = new Date(1_700_000_000_000L + id);
      total = BigDecimal.valueOf(1050 * id, 2);
      status = Status.values()[id % 3];
      fees.put("post", 2.0);
      due = LocalDateTime.of(2030, 1, 1 + id, 12, 30);
      token = new UUID(id, -id);
      signature = new byte[] {(byte) id, -1};
      lines.add(new Line("bolt", id, 0.5));
    }
  }

  static List<Order> orders() {
    var orders = new ArrayList<Order>();
    for (int id = 1; id <= 3; id++) orders.add(new Order(id));
    return orders;
  }

  /** What beans.mjs makes of them. */
  static List<Order> editedOrders() {
    var orders = orders();
    orders.removeIf(order -> order.status == Status.CANCELLED);
    var first = orders.get(0);
    first.customer = null;
    first.placed.setTime(-5);
    first.fees.put("gift", 3.0);
    first.due = LocalDateTime.parse("2031-02-03T04:05:06.007");
    first.token = UUID.fromString("f81d4fae-7dec-11d0-a765-00a0c91e6bf6");
    first.signature[0] = -2;
    first.lines.add(new Line("nut", 1, 2));
    var copy = new Order(7);
    copy.customer = first.customer;
    copy.placed = first.placed;
    copy.total = new BigDecimal("12.50");
    copy.status = Status.OPEN;
    copy.fees = first.fees;
    copy.due = first.due;
    copy.token = first.token;
    copy.signature = first.signature;
    copy.lines = first.lines;
    orders.add(copy);
    return orders;
  }

  static class Base implements Serializable {
    private static final long serialVersionUID = 1;
    Object link;
    int same = 1;
  }

  static class Node extends Base {
    private static final long serialVersionUID = 1;
    String same = "own";
    Object other;
    boolean flag;
    byte tiny;
    char letter;
    short small;
    float ratio;
    Long count;
    Number amount;
    String[] tags;
    int __proto__ = 4;
    String toString = "field";
    String constructor = "field";
  }

  /** Writes its fields, and then more. */
  static class Appends extends Base {
    private static final long serialVersionUID = 1;
    long stamp;
    transient byte[] data = {};
    transient Object more;

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.defaultWriteObject();
      out.writeInt(data.length);
      out.write(data);
      out.writeObject(more);
      out.writeUnshared("unshared");
    }

    private void readObject(ObjectInputStream in) throws Exception {
      in.defaultReadObject();
      in.readFully(data = new byte[in.readInt()]);
      more = in.readObject();
      in.readUnshared();
    }
  }

  /** Has fields, but does not write them. */
  static class Skips extends Base {
    private static final long serialVersionUID = 1;
    long count;

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.writeInt((int) count);
    }

    private void readObject(ObjectInputStream in) throws IOException {
      count = in.readInt();
    }
  }

  static class SkipsObjects extends Base {
    private static final long serialVersionUID = 1;
    String name = "name";
    Object value;

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.writeUTF(name);
      out.writeObject(value);
    }

    private void readObject(ObjectInputStream in) throws Exception {
      name = in.readUTF();
      value = in.readObject();
    }
  }

  /** Writes a version before its fields. */
  static class Prepends extends Base {
    private static final long serialVersionUID = 1;
    int count;

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.writeShort(2);
      out.defaultWriteObject();
    }

    private void readObject(ObjectInputStream in) throws Exception {
      in.readShort();
      in.defaultReadObject();
    }
  }

  public static class External extends Base implements Externalizable {
    private static final long serialVersionUID = 1;

    public void writeExternal(ObjectOutput out) throws IOException {
      out.writeInt(same);
      out.writeObject(link);
    }

    public void readExternal(ObjectInput in) throws IOException, ClassNotFoundException {
      same = in.readInt();
      link = in.readObject();
    }
  }

  static class Page extends ArrayList<Object> {
    private static final long serialVersionUID = 1;
    int size = 20;
    Object next;
  }

  static class Registry extends LinkedHashMap<Object, Object> {
    private static final long serialVersionUID = 1;
    String name = "registry";
  }

  record Pair(Object left, Object right) implements Serializable {}

  record Handler() implements InvocationHandler, Serializable {
    public Object invoke(Object proxy, Method method, Object[] args) {
      return null;
    }
  }

  record ByLength() implements Comparator<String>, Serializable {
    public int compare(String a, String b) {
      return a.length() - b.length();
    }
  }

  /** Makes random graphs. Only what can be filled after it is made takes part in a cycle. */
  static class Graphs {
    final Random random;
    final List<Object> shared = new ArrayList<>();

    Graphs(long seed) {
      random = new Random(seed);
    }

    Object leaf() {
      int small = random.nextInt(4);
      return switch (random.nextInt(20)) {
        case 0 -> null;
        case 1 -> small;
        case 2 -> (double) small;
        case 3 -> (long) small;
        case 4 -> (float) small;
        case 5 -> (short) small;
        case 6 -> (byte) small;
        case 7 -> (char) ('a' + small);
        case 8 -> "" + (char) ('a' + small);
        case 9 -> small > 1;
        case 10 -> share(new Date(random.nextLong() >> 8 * small));
        case 11 -> Status.values()[small % 3];
        case 12 -> List.of(String.class, int[].class, Node.class, int.class).get(small);
        case 13 -> share(List.of(new int[] {-1}, new long[] {1}, new float[] {0.1f}, new short[0]).get(small));
        case 14 -> share(List.of(new char[] {'a'}, new boolean[] {true}, new double[][] {{-0.0}}, new Double[] {1.0}).get(small));
        case 15 -> List.of(Period.ofDays(3), Year.of(5), ZoneId.of("Asia/Tokyo"), new java.sql.Timestamp(1001)).get(small);
        default -> value();
      };
    }

    Object value() {
      var instant = Instant.ofEpochSecond(random.nextLong() >> 10 + random.nextInt(40), nanos());
      if (random.nextBoolean()) instant = Instant.ofEpochSecond(instant.getEpochSecond() / 60 * 60);
      var offset = ZoneOffset.ofTotalSeconds(random.nextInt(-17, 18) * List.of(0, 61, 3600).get(random.nextInt(3)));
      var time = instant.atOffset(offset);
      var integer = new BigInteger(random.nextInt(100), random).multiply(BigInteger.valueOf(random.nextInt(-1, 3)));
      return switch (random.nextInt(11)) {
        case 0 -> integer;
        case 1 -> new BigDecimal(integer, random.nextInt(-5, 30));
        case 2 -> new UUID(random.nextLong(), random.nextLong() >> random.nextInt(64));
        case 3 -> instant;
        case 4 -> time.toLocalDate();
        case 5 -> time.toLocalTime();
        case 6 -> time.toLocalDateTime();
        case 7 -> time;
        case 8 -> time.toZonedDateTime();
        case 9 -> instant.atZone(ZoneId.of("Europe/Paris"));
        default -> Duration.ofSeconds(random.nextLong() >> random.nextInt(64), nanos());
      };
    }

    int nanos() {
      int unit = (int) Math.pow(10, random.nextInt(10));
      return random.nextInt(1_000_000_000) / unit * unit;
    }

    <T> T share(T object) {
      shared.add(object);
      return object;
    }

    Object next(int depth) {
      if (random.nextInt(6) == 0 && !shared.isEmpty()) return shared.get(random.nextInt(shared.size()));
      if (depth == 0 || random.nextInt(4) == 0) return leaf();
      Supplier<Object> part = () -> next(depth - 1);
      return switch (random.nextInt(7)) {
        case 0, 1 -> bean(part);
        case 2 -> new Pair(part.get(), part.get());
        case 3 -> {
          var array = share(new Object[random.nextInt(4)]);
          Arrays.setAll(array, index -> part.get());
          yield array;
        }
        case 4 -> list(part);
        case 5 -> map(part);
        default -> set();
      };
    }

    Object bean(Supplier<Object> part) {
      Base bean = share(pick(new Node(), new Appends(), new Skips(), new SkipsObjects(), new Prepends(), new External()));
      bean.link = part.get();
      switch (bean) {
        case Node node -> {
          node.other = part.get();
          node.flag = random.nextBoolean();
          node.tiny = (byte) random.nextInt();
          node.letter = (char) random.nextInt();
          node.small = (short) random.nextInt();
          node.ratio = random.nextFloat();
          node.count = random.nextLong();
          node.amount = this.<Number>pick(1, 1.0, 1f, 1L, BigDecimal.TEN);
          node.tags = new String[] {"a", null};
        }
        case Appends appends -> {
          appends.stamp = random.nextBoolean() ? random.nextLong() : 0x77L << 56;
          random.nextBytes(appends.data = new byte[pick(0, 3, 300, 1019, 2500)]);
          appends.more = part.get();
        }
        case Skips skips -> skips.count = random.nextInt();
        case SkipsObjects skips -> skips.value = part.get();
        case Prepends prepends -> prepends.count = random.nextInt();
        default -> bean.same = random.nextInt();
      }
      return bean;
    }

    Object list(Supplier<Object> part) {
      Collection<Object> list = share(pick(
          new ArrayList<>(), new LinkedList<>(), new Vector<>(), new Stack<>(), new ArrayDeque<>(),
          new CopyOnWriteArrayList<>(), new Page()));
      for (int count = random.nextInt(6); count > 0; count--) {
        var element = part.get();
        if (element != null || !(list instanceof ArrayDeque)) list.add(element);
      }
      if (list instanceof Page page) page.next = part.get();
      return list;
    }

    Object key(int kind) {
      int small = random.nextInt(9);
      return List.of("k" + small, small, (double) small, (long) small, LocalDate.ofEpochDay(small)).get(kind);
    }

    Object map(Supplier<Object> part) {
      Map<Object, Object> map = share(pick(
          new HashMap<>(), new LinkedHashMap<>(), new TreeMap<>(), new TreeMap<>(Collections.reverseOrder()),
          new Hashtable<>(), new Properties(), new ConcurrentHashMap<>(), new ConcurrentSkipListMap<>(), new Registry()));
      Object result = pick(map, map, share(Collections.unmodifiableMap(map)), share(Collections.synchronizedMap(map)));
      for (int count = random.nextInt(5), kind = random.nextInt(5); count > 0; count--)
        map.put(key(kind), Objects.requireNonNullElse(part.get(), 0));
      return result;
    }

    Object set() {
      var set = share(pick(sets().toArray()));
      @SuppressWarnings("unchecked") var keys = (Set<Object>) set;
      for (int count = random.nextInt(5), kind = random.nextInt(5); count > 0; count--) keys.add(key(kind));
      return pick(keys, Collections.unmodifiableSet(keys), Collections.synchronizedSet(keys));
    }

    @SafeVarargs
    final <T> T pick(T... choices) {
      return choices[random.nextInt(choices.length)];
    }
  }

  static <T> List<Set<T>> sets() {
    return List.of(
        new HashSet<>(), new LinkedHashSet<>(), new TreeSet<>(), new ConcurrentSkipListSet<>(),
        new CopyOnWriteArraySet<>(), ConcurrentHashMap.newKeySet(), Collections.newSetFromMap(new TreeMap<>()));
  }

  /** A map and a set of each class, with the keys 5.0 and any others, and with the value 1L. */
  static List<Object> keyed(Double... added) {
    var entries = new LinkedHashMap<Double, Long>();
    entries.put(5.0, 1L);
    for (var key : added) entries.put(key, 1L);
    var keys = entries.keySet();
    var reversed = new TreeMap<Double, Long>(Comparator.reverseOrder());
    reversed.putAll(entries);
    var properties = new Properties();
    properties.putAll(entries);
    boolean one = added.length == 0;
    var all = new ArrayList<Object>(List.of(
        new HashMap<>(entries), new LinkedHashMap<>(entries), new TreeMap<>(entries), reversed, properties,
        new Hashtable<>(entries), new ConcurrentHashMap<>(entries), new ConcurrentSkipListMap<>(entries),
        Map.copyOf(entries), Set.copyOf(keys),
        one ? Collections.singletonMap(5.0, 1L) : new LinkedHashMap<>(entries),
        one ? Collections.singleton(5.0) : new LinkedHashSet<>(keys),
        Collections.unmodifiableMap(Collections.synchronizedMap(new HashMap<>(entries))),
        Collections.unmodifiableNavigableMap(new TreeMap<>(entries)),
        Collections.synchronizedNavigableMap(new TreeMap<>(entries)),
        Collections.checkedSortedMap(new TreeMap<>(entries), Double.class, Long.class),
        Collections.unmodifiableSequencedMap(new LinkedHashMap<>(entries)),
        Collections.unmodifiableSequencedSet(new LinkedHashSet<>(keys)),
        Collections.synchronizedSortedSet(Collections.checkedSortedSet(new TreeSet<>(keys), Double.class))));
    for (Set<Double> set : Beans.<Double>sets()) {
      set.addAll(keys);
      all.add(set);
    }
    return all;
  }

  /** Things that are rare, but must come back as they were. */
  static List<Object> oddities() {
    var enums = new EnumMap<>(Map.of(Status.PAID, 1.0));
    var proxy = Proxy.newProxyInstance(Beans.class.getClassLoader(), new Class<?>[] {Runnable.class}, new Handler());
    return new ArrayList<>(List.of(
        enums, Collections.unmodifiableMap(enums), EnumSet.of(Status.OPEN), Collections.emptyMap(), Collections.emptySet(),
        Collections.emptyNavigableMap(), new PriorityQueue<>(List.of(1.0)), new HashSet<>(Set.of(-0.0)),
        new Date(Long.MAX_VALUE), proxy, ObjectStreamClass.lookup(Line.class), new StringBuilder("text"),
        Collections.unmodifiableCollection(new ArrayList<>(List.of(1))), Instant.MIN, Instant.MAX));
  }

  static <T> TreeSet<T> sorted(Comparator<T> comparator, List<T> values) {
    var set = new TreeSet<>(comparator);
    set.addAll(values);
    return set;
  }

  static Map<String, Object> samples() {
    Map<String, Object> samples = new LinkedHashMap<>();
    samples.put("orders", orders());
    samples.put("editedOrders", editedOrders());
    samples.put("keyed", keyed());
    samples.put("editedKeyed", keyed(9.0, 1.0));
    samples.put("oddities", oddities());
    samples.put("byLength", sorted(new ByLength(), List.of("a", "bb", "ccc")));
    samples.put("editedByLength", sorted(new ByLength(), List.of("a", "ccc")));
    samples.put("anyCase", sorted(String.CASE_INSENSITIVE_ORDER, List.of("a", "c")));
    samples.put("editedAnyCase", sorted(String.CASE_INSENSITIVE_ORDER, List.of("a", "B", "c")));
    samples.put("made", new ArrayList<>(List.of(
        new Date(-1), new LinkedHashMap<>(Map.of("a", 1)), new LinkedHashSet<>(Set.of(0.5)), new ArrayDeque<>(List.of(1)),
        new Stack<>(), new byte[] {-1}, new short[] {1}, new int[] {1}, new long[] {1}, new float[] {1}, new double[] {1},
        new Object[] {"a", 1}, Status.PAID)));
    var graphs = new Graphs(0);
    var values = new ArrayList<Object>();
    while (values.size() < 2000) values.add(graphs.value());
    values.addAll(List.of(Instant.MIN, Instant.MAX, LocalDateTime.MIN, OffsetDateTime.MAX, Duration.ZERO,
        Duration.ofSeconds(Long.MIN_VALUE), Duration.ofMillis(-500), Duration.ofMillis(-60_500), BigDecimal.valueOf(0, 8)));
    samples.put("values", values);
    samples.put("texts", new ArrayList<>(values.stream().map(value -> value.getClass().getName() + " " + value).toList()));
    var sortedValues = new TreeMap<String, TreeSet<Object>>();
    for (var value : values) sortedValues.computeIfAbsent(value.getClass().getName(), name -> new TreeSet<>()).add(value);
    samples.put("sortedValues", sortedValues);
    for (int seed = 1; seed <= 300; seed++) samples.put("graph" + seed, new Graphs(seed).next(5));
    return samples;
  }

  /** A text that is the same for two graphs if they have the same classes, values and sharing. */
  static class Outline {
    final Map<Object, Integer> seen = new IdentityHashMap<>();
    final StringBuilder text = new StringBuilder();

    static String of(Object object) throws Exception {
      var outline = new Outline();
      outline.add(object);
      return outline.text.toString();
    }

    void add(Object object) throws Exception {
      if (object == null) {
        text.append("null ");
        return;
      }
      var type = object.getClass();
      text.append(type.getName()).append('(');
      boolean isOurs = type.getName().startsWith("Beans$") && !(object instanceof Enum);
      boolean hasIdentity = isOurs || type.isArray() || object instanceof Collection || object instanceof Map || object instanceof Date;
      var earlier = hasIdentity ? seen.putIfAbsent(object, seen.size()) : null;
      if (earlier != null) text.append('#').append(earlier);
      else if (Proxy.isProxyClass(type)) add(Proxy.getInvocationHandler(object));
      else if (object instanceof Date date) text.append(date.getTime());
      // A JVM prints some of these in another way once it has read them.
      else if (object instanceof ZonedDateTime time) text.append(time.toOffsetDateTime()).append(time.getZone());
      else if (hasIdentity) addParts(object);
      else text.append(object);
      text.append(") ");
    }

    void addParts(Object object) throws Exception {
      if (object.getClass().isArray()) for (int at = 0; at < Array.getLength(object); at++) add(Array.get(object, at));
      if (object instanceof Collection<?> collection) for (var element : inOrder(object, collection)) add(element);
      if (object instanceof Map<?, ?> map) {
        for (var key : inOrder(object, map.keySet())) {
          add(key);
          add(map.get(key));
        }
      }
      for (Class<?> type = object.getClass(); type.getName().startsWith("Beans$"); type = type.getSuperclass())
        for (var field : type.getDeclaredFields()) if (!Modifier.isStatic(field.getModifiers())) add(field.get(object));
    }

    /** The order of a hash table depends on its history. */
    static List<Object> inOrder(Object owner, Collection<?> elements) {
      var list = new ArrayList<Object>(elements);
      boolean isOrdered = owner instanceof SequencedCollection || owner instanceof SequencedMap || owner instanceof Queue;
      if (!isOrdered) list.sort(Comparator.comparing(String::valueOf));
      return list;
    }
  }

  interface Writing {
    void to(ObjectOutputStream out) throws IOException;
  }

  static void print(String name, Writing writing) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      writing.to(out);
    } catch (NotSerializableException expected) {
      // The stream now ends in this exception, which is what one sample is for.
    }
    System.out.println(name + " " + HexFormat.of().formatHex(bytes.toByteArray()));
  }

  static void printStreams() throws IOException {
    for (var sample : samples().entrySet()) print(sample.getKey(), out -> out.writeObject(sample.getValue()));
    print("failed", out -> out.writeObject(new ArrayList<>(List.of(1, new Object()))));
    print("protocol1", out -> {
      out.useProtocolVersion(ObjectStreamConstants.PROTOCOL_VERSION_1);
      out.writeObject(new External());
    });
    print("several", out -> {
      out.write(new byte[1500]);
      out.writeObject(Status.OPEN);
      out.writeObject(2.0);
      out.writeObject(new byte[] {1});
      out.writeInt(7);
    });
    var page = new Page();
    page.addAll(List.of("a", 1, 2.0));
    var inner = new TreeMap<>(Map.of("b", 2.0));
    var node = new Node();
    node.other = 1L;
    node.amount = 1;
    print("kinds", out -> out.writeObject(new ArrayList<>(List.of(
        node, new Appends(), new Skips(), new SkipsObjects(), new Prepends(), new External(), page, inner,
        Collections.synchronizedMap(inner), new HashSet<>(Set.of((short) 1)), new char[] {'c'}))));
  }

  /** "write" prints the name and stream of each sample. "compare" says of such lines whether they equal the sample. */
  public static void main(String[] args) throws Exception {
    if (args[0].equals("write")) {
      printStreams();
      return;
    }
    var samples = samples();
    for (String line : new String(System.in.readAllBytes()).split("\n")) {
      var parts = line.split(" ");
      var actual = Outline.of(new ObjectInputStream(new ByteArrayInputStream(HexFormat.of().parseHex(parts[1]))).readObject());
      var expected = Outline.of(samples.get(parts[0]));
      int at = Arrays.mismatch(actual.toCharArray(), expected.toCharArray());
      System.out.println(parts[0] + (at < 0 ? " equal" : " differs: " + near(actual, at) + " for " + near(expected, at)));
    }
  }

  static String near(String text, int at) {
    return text.substring(Math.max(0, at - 80), Math.min(text.length(), at + 80)).replace('\n', ' ');
  }
}
