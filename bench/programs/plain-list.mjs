// The list that a user would write by hand: an Array, with checks of indices and of changes during a
// loop. It has only what the programs call. Each import with a query of its own gets a copy of this code,
// as each of the package's classes has.

function refuse() {
  throw new RangeError('A bad index, or a change during a loop')
}

class Walk {
  constructor(list, at, left, step) {
    this.list = list
    this.changes = list.changes
    this.at = at
    this.left = left
    this.step = step
  }

  next() {
    if (this.list.changes !== this.changes) refuse()
    const done = this.left === 0
    const value = done ? undefined : this.list.items[this.at]
    if (!done) {
      this.at += this.step
      this.left--
    }
    return { value, done }
  }

  [Symbol.iterator]() {
    return this
  }
}

export class PlainList {
  constructor(items = []) {
    this.items = items
    this.changes = 0
  }

  static of(...items) {
    return new PlainList(items)
  }

  get size() {
    return this.items.length
  }

  isEmpty() {
    return this.items.length === 0
  }

  get(index) {
    if (index >>> 0 !== index || index >= this.items.length) refuse()
    return this.items[index]
  }

  set(index, value) {
    const old = this.get(index)
    this.items[index] = value
    return old
  }

  getFirst() {
    return this.get(0)
  }

  getLast() {
    return this.get(this.items.length - 1)
  }

  add(value) {
    this.changes++
    this.items.push(value)
    return true
  }

  removeFirst() {
    if (this.items.length === 0) refuse()
    this.changes++
    return this.items.shift()
  }

  removeLast() {
    if (this.items.length === 0) refuse()
    this.changes++
    return this.items.pop()
  }

  sort(compare) {
    this.changes++
    this.items.sort(compare)
  }

  contains(value) {
    return this.items.includes(value)
  }

  join(separator) {
    return this.items.join(separator)
  }

  slice(from, to) {
    return new PlainList(this.items.slice(from, to))
  }

  clone() {
    return this.slice()
  }

  /** Runs a method of Array, which gives each element to `fn` and must find the list unchanged. */
  checked(result, changes) {
    if (this.changes !== changes) refuse()
    return result
  }

  forEach(fn) {
    const { changes } = this
    this.checked(this.items.forEach(fn), changes)
  }

  some(test) {
    const { changes } = this
    return this.checked(this.items.some(test), changes)
  }

  reduce(fn, initial) {
    const { changes } = this
    return this.checked(this.items.reduce(fn, initial), changes)
  }

  map(fn) {
    const { changes } = this
    return new PlainList(this.checked(this.items.map(fn), changes))
  }

  filter(test) {
    const { changes } = this
    return new PlainList(this.checked(this.items.filter(test), changes))
  }

  asReadonly() {
    return this
  }

  subList(from, to) {
    if (from < 0 || from > to || to > this.items.length) refuse()
    return new Walk(this, from, to - from, 1)
  }

  reversed() {
    return new Walk(this, this.items.length - 1, this.items.length, -1)
  }

  [Symbol.iterator]() {
    return new Walk(this, 0, this.items.length, 1)
  }
}
