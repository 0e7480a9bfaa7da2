import java.io.*;
import java.math.*;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Java's end of entities.mjs: a database entity, and random values of the classes in its fields. */
public class Entities {
  enum Status { OPEN, PAID { }, CANCELLED }

  enum Size { SMALL }

  static class Invoice implements Serializable {
    private static final long serialVersionUID = 1;
    Long id = 1L;
    Status status = Status.OPEN;
    Status[] history = {Status.OPEN};
    Size size;
    Timestamp created = Timestamp.from(Instant.parse("2024-03-01T10:00:00.123456789Z"));
    java.sql.Date day = new java.sql.Date(86_400_000);
    Time time = new Time(1500);
    Date seen = new Timestamp(-1);
    Year year = Year.of(2024);
    YearMonth month = YearMonth.of(2024, 3);
    MonthDay renewal = MonthDay.of(2, 29);
    Period term = Period.of(1, 0, 3);
    OffsetTime cutOff = OffsetTime.parse("17:30+01:00");
    ZoneOffset offset = ZoneOffset.ofHours(-5);
    ZoneId zone = ZoneId.of("Europe/Paris");
    EnumMap<Status, Long> counts = new EnumMap<>(Map.of(Status.OPEN, 2L));
    Map<Status, Double> shares = new EnumMap<>(Map.of(Status.PAID, 1.0));
    EnumMap<Status, String> notes;
    EnumSet<Status> allowed = EnumSet.of(Status.OPEN, Status.PAID);
    Set<Status> reached = EnumSet.of(Status.OPEN);
    List<Double> prices = new ArrayList<>(List.of(1.0, 2.5));
    List<Long> lineIds = Arrays.asList(7L);

    public String toString() {
      return Stream.of(Invoice.class.getDeclaredFields()).skip(1).map(field -> {
        try {
          return field.getName() + "=" + show(field.get(this));
        } catch (IllegalAccessException error) {
          throw new AssertionError(error);
        }
      }).collect(Collectors.joining("; "));
    }
  }

  static String textOf(Object value) {
    if (value instanceof Timestamp stamp) return stamp.toInstant().toString();
    return value instanceof Date date ? Instant.ofEpochMilli(date.getTime()).toString() : value.toString();
  }

  static String show(Object value) {
    if (value == null) return "null";
    var parts = switch (value) {
      case Object[] array -> Stream.of(array).map(Entities::show);
      case Collection<?> all -> all.stream().map(Entities::show);
      case Map<?, ?> map -> map.entrySet().stream().map(entry -> entry.getKey() + ":" + show(entry.getValue()));
      default -> Stream.of(textOf(value));
    };
    var text = parts.collect(Collectors.joining(","));
    return value instanceof Enum || value instanceof Invoice ? text : value.getClass().getSimpleName() + "(" + text + ")";
  }

  static final Random RANDOM = new Random(1);

  /** Of any size up to that many bits, so that small and equal values occur too. */
  static long some(int bits) {
    return RANDOM.nextLong() >> 64 - RANDOM.nextInt(1, bits + 1);
  }

  static int nanos() {
    int unit = (int) Math.pow(10, RANDOM.nextInt(10));
    return RANDOM.nextInt(1_000_000_000) / unit * unit;
  }

  static ZoneOffset offset() {
    return ZoneOffset.ofTotalSeconds(RANDOM.nextInt(-18, 19) * List.of(1, 61, 900, 3600).get(RANDOM.nextInt(4)));
  }

  static Instant instant() {
    return Instant.ofEpochSecond(some(53), nanos());
  }

  static LocalDateTime local() {
    return LocalDateTime.ofInstant(instant(), ZoneOffset.UTC);
  }

  static BigInteger integer() {
    return BigInteger.valueOf(some(64)).pow(RANDOM.nextInt(1, 4));
  }

  static final List<String> ZONES = List.of("Asia/Tokyo", "UTC", "GMT+2", "UT-0130", "UTC+0", "Etc/GMT+1", "Z", "+5", "-013015");

  /** For each class: random values, their texts, and the sign of each against each if they have an order. */
  @SuppressWarnings("unchecked")
  static List<Object> values() {
    List<Supplier<Object>> makers = List.of(
        () -> Timestamp.from(instant()), () -> new Timestamp(some(63)), () -> new java.sql.Date(some(64)), () -> new Time(some(64)),
        () -> Year.of((int) some(30)), () -> YearMonth.of((int) some(30), RANDOM.nextInt(1, 13)), () -> MonthDay.from(local()),
        () -> Period.of((int) some(32), (int) some(3), (int) some(32)), () -> OffsetTime.of(LocalTime.of(RANDOM.nextInt(24), 0), offset()),
        () -> local().toLocalTime().atOffset(offset()), Entities::offset, () -> ZoneId.of(ZONES.get(RANDOM.nextInt(6))),
        Entities::integer, () -> new BigDecimal(integer(), RANDOM.nextInt(-2, 4)), () -> BigDecimal.valueOf(some(5) * 10, RANDOM.nextInt(3)),
        () -> new UUID(some(64), some(64)), Entities::instant, () -> Duration.ofSeconds(some(64), nanos()), Entities::local,
        () -> local().toLocalDate(), () -> local().toLocalTime(), () -> local().atOffset(offset()),
        () -> Instant.ofEpochSecond(some(3)).atZone(ZoneId.of(ZONES.get(RANDOM.nextInt(ZONES.size())))));
    var all = new ArrayList<Object>();
    for (var maker : makers) {
      var values = Stream.generate(maker).limit(60).toList();
      var signs = !(values.get(0) instanceof Comparable) ? null
          : values.stream().flatMapToInt(a -> values.stream().mapToInt(b -> Integer.signum(((Comparable<Object>) a).compareTo(b)))).toArray();
      all.add(Arrays.asList(values, values.stream().map(Entities::textOf).toList(), signs));
    }
    return all;
  }

  static void print(String name, Object value) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    System.out.println(name + " " + Base64.getEncoder().encodeToString(bytes.toByteArray()));
  }

  /** "write" prints the name and stream of each sample. "show" prints what each such line holds. */
  public static void main(String[] args) throws Exception {
    if (args[0].equals("write")) {
      print("invoices", new ArrayList<>(List.of(new Invoice())));
      print("values", values());
      print("zones", ZONES.stream().map(id -> List.of(id, ZoneId.of(id))).toList());
      return;
    }
    for (String line : new String(System.in.readAllBytes()).split("\n")) {
      var bytes = Base64.getDecoder().decode(line.split(" ")[1]);
      System.out.println(show(new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject()));
    }
  }
}
