import java.util.*;
import java.util.concurrent.Callable;

/**
 * Makes seeded random calls on Java's collections that are not lists, and prints for each:
 * {@code method arguments | outcome | the elements in their own order}. oracle.mjs replays them.
 */
public class Queues {
  static final StringBuilder out = new StringBuilder();
  static final Random random = new Random(1);
  static Queue<Integer> queue;

  static String text(Object value) {
    return String.valueOf(value).replace(" ", "");
  }

  static void call(String call, Callable<Object> body) {
    String outcome;
    try {
      outcome = text(body.call());
    } catch (Exception e) {
      outcome = "!" + e.getClass().getSimpleName().replace("Exception", "");
    }
    out.append(call + "|" + outcome + "|" + text(queue) + "\n");
  }

  static List<Integer> values() {
    return random.ints(random.nextInt(random.nextInt(8) == 0 ? 40 : 5), 0, 20).boxed().toList();
  }

  /** The constructor takes a comparator only from a queue, and heapifies what a subclass of one gives it. */
  static PriorityQueue<Integer> heapOf(List<Integer> values, Comparator<Integer> order) {
    return new PriorityQueue<>(new PriorityQueue<Integer>(order) {
      @Override public Object[] toArray() {
        return values.toArray();
      }
    });
  }

  static void queueCall() {
    int v = random.nextInt(20);
    List<Integer> values = values();
    switch (random.nextInt(14)) {
      case 0, 1 -> call("add =" + v, () -> queue.add(v));
      case 2, 3 -> call("offer =" + v, () -> queue.offer(v));
      case 4 -> call("addAll " + text(values), () -> queue.addAll(values));
      case 5 -> call("peek", queue::peek);
      case 6, 7 -> call("poll", queue::poll);
      case 8 -> call("element", queue::element);
      case 9 -> call("remove", () -> queue.remove());
      case 10, 11 -> call("remove =" + v, () -> queue.remove(v));
      case 12 -> call("contains =" + v, () -> queue.contains(v));
      default -> call("removeIf above" + (v + 10), () -> queue.removeIf(x -> x > v + 10));
    }
  }

  static void heapCall() {
    List<Integer> values = values();
    int step = 2 + random.nextInt(3);
    switch (random.nextInt(5)) {
      case 0 -> call("containsAll " + text(values), () -> queue.containsAll(values));
      case 1 -> call("removeAll " + text(values), () -> queue.removeAll(values));
      case 2 -> call("retainAll " + text(values), () -> queue.retainAll(values));
      default -> call("removeEvery " + step, () -> {
        List<Integer> seen = new ArrayList<>();
        for (Iterator<Integer> cursor = queue.iterator(); cursor.hasNext(); ) {
          seen.add(cursor.next());
          if (seen.size() % step == 0) cursor.remove();
        }
        return seen;
      });
    }
  }

  static void dequeCall(Deque<Integer> deque) {
    int v = random.nextInt(20);
    switch (random.nextInt(10)) {
      case 0 -> call("push =" + v, () -> {
        deque.push(v);
        return null;
      });
      case 1 -> call("pop", deque::pop);
      case 2 -> call("offerFirst =" + v, () -> deque.offerFirst(v));
      case 3 -> call("offerLast =" + v, () -> deque.offerLast(v));
      case 4 -> call("peekFirst", deque::peekFirst);
      case 5 -> call("peekLast", deque::peekLast);
      case 6 -> call("pollFirst", deque::pollFirst);
      case 7 -> call("pollLast", deque::pollLast);
      case 8 -> call("removeFirstOccurrence =" + v, () -> deque.removeFirstOccurrence(v));
      default -> call("removeLastOccurrence =" + v, () -> deque.removeLastOccurrence(v));
    }
  }

  public static void main(String[] args) {
    for (String kind : List.of("deque", "natural", "thirds", "neverTied")) {
      for (int made = 0; made < 150; made++) {
        List<Integer> initial = made % 3 == 0 ? random.ints(90, 0, 20).boxed().toList() : values();
        queue = switch (kind) {
          case "deque" -> new ArrayDeque<>(initial);
          case "natural" -> new PriorityQueue<>(initial);
          case "thirds" -> heapOf(initial, Comparator.comparing(x -> x / 3));
          default -> heapOf(initial, (a, b) -> a / 3 < b / 3 ? -1 : 1);
        };
        out.append("new " + kind + " " + text(initial) + "\n");
        for (int step = 0; step < 80; step++) {
          if (queue instanceof Deque<Integer> deque && random.nextBoolean()) dequeCall(deque);
          else if (queue instanceof PriorityQueue && random.nextInt(12) == 0) heapCall();
          else queueCall();
        }
      }
    }
    System.out.print(out);
  }
}
