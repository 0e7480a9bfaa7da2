/** Gives its subclasses the engine's iterator helpers, such as `take` and `toArray`. */
export abstract class EngineIterator {}
Object.setPrototypeOf(
  EngineIterator.prototype,
  Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]())),
)
