import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Makes seeded random calls on real lists, through views and cursors too, and prints for each:
 * {@code target method arguments | outcome | capacity | modCount changed | hashCode of the root}.
 * oracle.mjs replays them. Calls on which docs/migrating.md departs from the JDK are not made.
 */
public class Calls {
  record View(int id, List<Integer> list, boolean reversed, boolean readonly, boolean sub, boolean wrapped) {}

  static final class Cursor {
    int id;
    View view;
    ListIterator<Integer> it;
    int modCount;
    boolean added;
  }

  static final StringBuilder out = new StringBuilder();
  static Field modCountField, dataField, arrayField;
  static Method removeRange;

  final Random random;
  final List<Integer> root;
  final List<View> views = new ArrayList<>();
  final List<Cursor> cursors = new ArrayList<>();
  int ids;
  Enumeration<Integer> enumeration;
  int enumerationId;
  Iterator<Integer> descending;
  int descendingId;
  Object lastArray;
  int arrays;

  Calls(int seed, String name) throws Exception {
    boolean linked = name.equals("LinkedList");
    random = new Random(seed * 7919L);
    int how = random.nextInt(3), capacity = random.nextInt(12);
    List<Integer> initial = values();
    String arguments = how == 0 ? "" : text(initial);
    if (name.equals("CopyOnWriteArrayList")) root = how == 0 ? new CopyOnWriteArrayList<>() : new CopyOnWriteArrayList<>(initial);
    else if (name.equals("Stack")) {
      root = new Stack<>();
      arguments = "";
    } else if (name.equals("Vector")) {
      int increment = random.nextInt(12) - 3;
      if (how == 1) arguments = increment == -3 ? "" + capacity : capacity + " " + increment;
      root = how == 0 ? new Vector<>() : how == 2 ? new Vector<>(initial) : increment == -3 ? new Vector<>(capacity) : new Vector<>(capacity, increment);
    } else if (how == 0) root = linked ? new LinkedList<>() : new ArrayList<>();
    else if (how == 1 && !linked) {
      root = new ArrayList<>(capacity);
      arguments = "" + capacity;
    } else root = linked ? new LinkedList<>(initial) : new ArrayList<>(initial);
    out.append("new " + arguments + "\n");
    views.add(new View(ids++, root, false, false, false, false));
  }

  static String text(Object value) {
    return String.valueOf(value).replace(" ", "");
  }

  List<Integer> values() {
    int count = random.nextInt(60) == 0 ? 1000 + random.nextInt(50) : random.nextInt(6);
    return random.ints(count, 0, 20).boxed().toList();
  }

  /** A copy-on-write list has none: its sublists go by whether it has taken another array. */
  int modCount() throws Exception {
    if (!(root instanceof CopyOnWriteArrayList)) return modCountField.getInt(root);
    Object array = arrayField.get(root);
    if (array != lastArray) arrays++;
    lastArray = array;
    return arrays;
  }

  boolean call(int target, String call, Callable<Object> body) throws Exception {
    int before = modCount();
    String outcome;
    try {
      outcome = text(body.call());
    } catch (Exception e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      outcome = "!" + (cause instanceof IndexOutOfBoundsException ? "IndexOutOfBounds" : cause.getClass().getSimpleName().replace("Exception", ""));
    }
    // A Vector counts some calls before it refuses them. Here a refused call changes nothing.
    if (root instanceof Vector && outcome.startsWith("!")) modCountField.setInt(root, before);
    int capacity = root instanceof ArrayList ? ((Object[]) dataField.get(root)).length : root instanceof Vector<?> vector ? vector.capacity() : 0;
    out.append(target + " " + call + "|" + outcome + "|" + capacity + "|" + (modCount() != before) + "|" + root.hashCode() + "\n");
    return !outcome.startsWith("!");
  }

  static Callable<Object> run(Runnable body) {
    return () -> {
      body.run();
      return null;
    };
  }

  /** Every member of a stale sublist throws here; in the JDK, most do. */
  void on(View view, String call, Callable<Object> body) throws Exception {
    call(view.id, call, () -> {
      view.list.size();
      return body.call();
    });
  }

  void derive(View view, String call, Callable<List<Integer>> make, boolean reversed, boolean readonly, boolean sub) throws Exception {
    on(view, call, () -> {
      List<Integer> list = make.call();
      views.add(new View(ids, list, reversed, readonly, sub, reversed || readonly && view.wrapped));
      if (views.size() > 5) views.remove(1);
      return "#" + ids++;
    });
  }

  void listCall() throws Exception {
    View view = views.get(random.nextInt(views.size()));
    List<Integer> list = view.list, values = values();
    int size = 0;
    try {
      size = list.size();
    } catch (ConcurrentModificationException stale) {
      views.removeIf(other -> other == view);
      if (view.readonly) return;
    }
    int i = random.nextInt(size + 3) - 1, j = random.nextInt(size + 3) - 1, v = random.nextInt(20);
    int from = Math.min(i, j), to = Math.max(i, j);
    String all = text(values);
    switch (random.nextInt(view.readonly ? 17 : 44)) {
      case 0 -> on(view, "get " + i, () -> list.get(i));
      case 1 -> on(view, "getFirst", list::getFirst);
      case 2 -> on(view, "getLast", list::getLast);
      case 3 -> on(view, "indexOf =" + v, () -> list.indexOf(v));
      case 4 -> on(view, "lastIndexOf =" + v, () -> list.lastIndexOf(v));
      case 5 -> on(view, "containsAll " + all, () -> list.containsAll(values));
      case 6 -> on(view, "binarySearch =" + v, () -> Collections.binarySearch(list, v));
      case 7 -> on(view, "toString", list::toString);
      case 8 -> on(view, "hashCode", list::hashCode);
      case 9, 10 -> derive(view, "subList " + from + " " + to, () -> list.subList(from, to), view.reversed, view.readonly, true);
      case 11 -> derive(view, "reversed", list::reversed, !view.reversed, view.readonly, view.sub);
      case 12 -> derive(view, "asReadonly", () -> Collections.unmodifiableList(list), view.reversed, true, view.sub);
      case 13, 14 -> on(view, "listIterator " + i, () -> {
        Cursor cursor = new Cursor();
        cursor.it = list.listIterator(i);
        cursor.view = view;
        cursor.modCount = modCount();
        cursors.add(cursor);
        if (cursors.size() > 2) cursors.remove(0);
        return "#" + (cursor.id = ids++);
      });
      case 15 -> on(view, "add =" + v, () -> list.add(v));
      case 16 -> on(view, "sort", run(() -> list.sort(null)));
      case 17, 18 -> {
        // A full Vector grows before it refuses a negative index.
        if (i >= 0 || !(list instanceof Vector)) on(view, "add " + i + " =" + v, run(() -> list.add(i, v)));
      }
      case 19 -> on(view, "addFirst =" + v, run(() -> list.addFirst(v)));
      case 20 -> on(view, "addLast =" + v, run(() -> list.addLast(v)));
      case 21, 22 -> on(view, "addAll " + all, () -> list.addAll(values));
      case 23, 24 -> {
        // A reversed view lets a bad index pass if there is nothing to add.
        if (!values.isEmpty() || (i >= 0 && i <= size)) on(view, "addAll " + i + " " + all, () -> list.addAll(i, values));
      }
      case 25 -> on(view, "set " + i + " =" + v, () -> list.set(i, v));
      case 26 -> on(view, "removeAt " + i, () -> list.remove(i));
      case 27 -> {
        // Reversed twice, a Vector is itself and not a view, and so counts a removal that finds nothing.
        if (view.id == 0 || !(list instanceof Vector) || list.contains(v)) on(view, "remove =" + v, () -> list.remove((Integer) v));
      }
      case 28 -> on(view, "removeFirst", list::removeFirst);
      case 29 -> on(view, "removeLast", list::removeLast);
      case 30 -> on(view, "removeAll " + all, () -> list.removeAll(values));
      case 31 -> on(view, "retainAll " + all, () -> list.retainAll(values));
      case 32 -> on(view, "removeIf above" + v, () -> list.removeIf(x -> x > v));
      case 33 -> {
        // Whether that replaces an empty array depends on how the list came to be empty.
        if (!(root instanceof CopyOnWriteArrayList) || view.sub || size > 0) on(view, "clear", run(list::clear));
      }
      case 34 -> on(view, "replaceAll plus" + v, run(() -> list.replaceAll(x -> (x + v) % 20)));
      case 35 -> on(view, "sort byThirds", run(() -> list.sort(Comparator.comparing(x -> x / 3))));
      case 36 -> on(view, "reverse", run(() -> Collections.reverse(list)));
      case 37 -> on(view, "swap " + i + " " + j, run(() -> Collections.swap(list, i, j)));
      case 38 -> on(view, "fill =" + v, run(() -> Collections.fill(list, v)));
      case 39 -> {
        if (list instanceof ArrayList) on(view, "removeRange " + i + " " + j, () -> i < 0 || j > list.size() ? list.get(-1) : removeRange.invoke(list, i, j));
        // The stand-in for it would leave a copy-on-write sublist stale.
        else if (!(view.sub && root instanceof CopyOnWriteArrayList)) on(view, "removeRange " + from + " " + to, run(() -> list.subList(from, to).clear()));
      }
      case 40 -> {
        int min = random.nextInt(2 * size + 16) - 1;
        if (view.id == 0 && list instanceof ArrayList<Integer> array) on(view, "ensureCapacity " + min, run(() -> array.ensureCapacity(min)));
      }
      case 41 -> {
        if (view.id == 0 && list instanceof ArrayList<Integer> array) on(view, "trimToSize", run(array::trimToSize));
      }
      case 42 -> {
        if (!view.reversed && to > from) on(view, "subList " + to + " " + from, () -> list.subList(to, from));
      }
      default -> on(view, "isEmpty", list::isEmpty);
    }
  }

  void cursorCall() throws Exception {
    Cursor cursor = cursors.get(random.nextInt(cursors.size()));
    ListIterator<Integer> it = cursor.it;
    int id = cursor.id, v = random.nextInt(20), pick = random.nextInt(12);
    boolean stale = cursor.modCount != modCount();
    // The JDK's reversed cursors, and those of a LinkedList's or Vector's sublist, have rules of their own.
    boolean odd = cursor.view.wrapped || cursor.view.sub && (root instanceof LinkedList || root instanceof Vector);
    if (stale && odd && pick != 11 || cursor.view.wrapped && cursor.added && (pick == 9 || pick == 10)) return;
    switch (pick) {
      case 0, 1, 2 -> cursor.added &= !call(id, "next", it::next);
      case 3, 4 -> cursor.added &= !call(id, "previous", it::previous);
      case 5 -> call(id, "hasNext", it::hasNext);
      case 6 -> call(id, "hasPrevious", it::hasPrevious);
      case 7 -> call(id, "nextIndex", it::nextIndex);
      case 8 -> call(id, "forEachRemaining", () -> {
        List<Integer> rest = new ArrayList<>();
        it.forEachRemaining(rest::add);
        return rest;
      });
      case 9 -> call(id, "remove", run(it::remove));
      case 10 -> call(id, "set =" + v, run(() -> it.set(v)));
      default -> cursor.added |= call(id, "add =" + v, run(() -> it.add(v)));
    }
    if (!stale) cursor.modCount = modCount();
    else if (pick == 8 || random.nextInt(3) == 0) cursors.remove(cursor);
  }

  void vectorCall(Vector<Integer> vector) throws Exception {
    int size = vector.size(), i = random.nextInt(size + 3) - 1, v = random.nextInt(20), n = random.nextInt(Math.min(2 * size, size + 40) + 16) - 1;
    List<Integer> values = values();
    switch (random.nextInt(18)) {
      case 0 -> call(0, "addElement =" + v, run(() -> vector.addElement(v)));
      case 1 -> call(0, "elementAt " + i, () -> vector.elementAt(i));
      case 2 -> call(0, "firstElement", vector::firstElement);
      case 3 -> call(0, "lastElement", vector::lastElement);
      case 4 -> call(0, "insertElementAt =" + v + " " + (i + 1), run(() -> vector.insertElementAt(v, i + 1)));
      case 5 -> call(0, "setElementAt =" + v + " " + i, run(() -> vector.setElementAt(v, i)));
      case 6 -> call(0, "removeElement =" + v, () -> vector.removeElement(v));
      case 7 -> call(0, "removeElementAt " + i, run(() -> vector.removeElementAt(i)));
      case 8 -> call(0, "removeAllElements", run(vector::removeAllElements));
      case 9 -> {
        // The other calls cannot take the nulls that it pads with.
        call(0, "setSize " + n, run(() -> vector.setSize(n)));
        for (int at = size; at < n; at++) {
          int index = at;
          call(0, "set " + index + " =" + v, () -> vector.set(index, v));
        }
      }
      case 10 -> call(0, "ensureCapacity " + n, run(() -> vector.ensureCapacity(n)));
      case 11 -> call(0, "trimToSize", run(vector::trimToSize));
      case 12 -> call(0, "copyInto " + (n + 1), () -> {
        Object[] array = Collections.nCopies(n + 1, -1).toArray();
        vector.copyInto(array);
        return Arrays.toString(array);
      });
      case 13 -> call(0, "clone " + text(values), () -> {
        @SuppressWarnings("unchecked") Vector<Integer> copy = (Vector<Integer>) vector.clone();
        copy.addAll(values);
        return copy.capacity() + ":" + copy.hashCode();
      });
      case 14 -> {
        // Outside the list, positions are as for a JavaScript Array.
        if (i < 0 || i >= size) return;
        call(0, "indexOf =" + v + " " + i, () -> vector.indexOf(v, i));
        call(0, "lastIndexOf =" + v + " " + i, () -> vector.lastIndexOf(v, i));
      }
      default -> {
        if (enumeration == null || v == 0) call(0, "elements", () -> {
          enumeration = vector.elements();
          return "#" + (enumerationId = ids++);
        });
        call(enumerationId, "hasMoreElements", enumeration::hasMoreElements);
        call(enumerationId, "nextElement", enumeration::nextElement);
      }
    }
  }

  void stackCall(Stack<Integer> stack) throws Exception {
    int v = random.nextInt(20);
    switch (random.nextInt(5)) {
      case 0 -> call(0, "push =" + v, () -> stack.push(v));
      case 1 -> call(0, "pop", stack::pop);
      case 2 -> call(0, "peek", stack::peek);
      case 3 -> call(0, "empty", stack::empty);
      default -> call(0, "search =" + v, () -> stack.search(v));
    }
  }

  void dequeCall(LinkedList<Integer> deque) throws Exception {
    int v = random.nextInt(20);
    switch (random.nextInt(16)) {
      case 0 -> call(0, "offerFirst =" + v, () -> deque.offerFirst(v));
      case 1 -> call(0, "offerLast =" + v, () -> deque.offerLast(v));
      case 2 -> call(0, "peekFirst", deque::peekFirst);
      case 3 -> call(0, "peekLast", deque::peekLast);
      case 4 -> call(0, "pollFirst", deque::pollFirst);
      case 5 -> call(0, "pollLast", deque::pollLast);
      case 6 -> call(0, "element", deque::element);
      case 7 -> call(0, "remove", () -> deque.remove());
      case 8 -> call(0, "removeFirstOccurrence =" + v, () -> deque.removeFirstOccurrence(v));
      case 9 -> call(0, "removeLastOccurrence =" + v, () -> deque.removeLastOccurrence(v));
      default -> {
        if (descending == null || v < 8) call(0, "descendingIterator", () -> {
          descending = deque.descendingIterator();
          return "#" + (descendingId = ids++);
        });
        for (int steps = random.nextInt(4); steps > 0; steps--) {
          call(descendingId, "hasNext", descending::hasNext);
          if (random.nextInt(4) == 0) call(descendingId, "remove", run(descending::remove));
          else call(descendingId, "next", descending::next);
        }
        if (v == 0) call(descendingId, "forEachRemaining", () -> {
          List<Integer> rest = new ArrayList<>();
          descending.forEachRemaining(rest::add);
          return rest;
        });
      }
    }
  }

  void copyOnWriteCall(CopyOnWriteArrayList<Integer> list) throws Exception {
    int v = random.nextInt(20);
    List<Integer> values = values();
    if (random.nextBoolean()) call(0, "addIfAbsent =" + v, () -> list.addIfAbsent(v));
    else call(0, "addAllAbsent " + text(values), () -> list.addAllAbsent(values));
  }

  /** Arguments: the name of the class, the number of lists, and the calls on each. */
  public static void main(String[] args) throws Exception {
    modCountField = AbstractList.class.getDeclaredField("modCount");
    dataField = ArrayList.class.getDeclaredField("elementData");
    removeRange = ArrayList.class.getDeclaredMethod("removeRange", int.class, int.class);
    arrayField = CopyOnWriteArrayList.class.getDeclaredField("array");
    arrayField.setAccessible(true);
    modCountField.setAccessible(true);
    dataField.setAccessible(true);
    removeRange.setAccessible(true);
    for (int seed = 0; seed < Integer.parseInt(args[1]); seed++) {
      Calls calls = new Calls(seed, args[0]);
      for (int step = 0; step < Integer.parseInt(args[2]); step++) {
        if (calls.root instanceof Stack<Integer> stack && calls.random.nextBoolean()) calls.stackCall(stack);
        else if (calls.root instanceof Vector<Integer> vector && calls.random.nextInt(5) == 0) calls.vectorCall(vector);
        else if (calls.root instanceof LinkedList<Integer> deque && calls.random.nextInt(5) == 0) calls.dequeCall(deque);
        else if (calls.root instanceof CopyOnWriteArrayList<Integer> list && calls.random.nextInt(12) == 0) calls.copyOnWriteCall(list);
        else if (calls.cursors.isEmpty() || calls.random.nextBoolean()) calls.listCall();
        else calls.cursorCall();
      }
    }
    System.out.print(out);
  }
}
