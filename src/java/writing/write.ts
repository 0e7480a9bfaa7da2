import { describe, IllegalArgumentError, wrongType } from '../../errors'
import { boxingOfContents } from '../boxes/boxing'
import { type Box, boxNamed, NUMBER_BOXES, type NumberBox } from '../classes/primitives'
import { isList, isObject, type ReadonlyList } from '../core'
import { annotationsOf, boxesOf, contentsOriginOf, isPrimitiveData } from '../objects/origins'
import { Writer } from './writer'

/** The options of `writeObject` and `writeObjects`. */
export interface WriteOptions {
  /**
   * The box for the numbers in lists, maps, sets and arrays. By default, those that were read keep
   * their boxes, and the numbers of any other collection are `Integer` if all fit, else `Double`.
   */
  numbers?: NumberBox
}

function boxOfOptions(options: WriteOptions): Box | undefined {
  if (!isObject(options)) throw wrongType('an options object', options)
  const { numbers } = options as WriteOptions
  if (numbers !== undefined && !NUMBER_BOXES.includes(numbers)) {
    const expected = `${NUMBER_BOXES.join(', ')} for options.numbers`
    if (typeof numbers !== 'string') throw wrongType(`one of ${expected}`, numbers)
    throw new IllegalArgumentError(`${describe(numbers)} is not one of ${expected}`)
  }
  return boxNamed(numbers)
}

function writeStream(
  root: string,
  whole: object,
  numbers: Box | undefined,
  write: (writer: Writer) => void,
): Uint8Array<ArrayBuffer> {
  let writer = new Writer(root, numbers, annotationsOf(whole))
  write(writer)
  if (writer.hasMissedAnnotations) write((writer = new Writer(root, numbers, writer.annotations)))
  return writer.output.toBytes()
}

function writeContents(writer: Writer, contents: readonly unknown[]): void {
  const boxing = boxingOfContents(contents, boxesOf(contents), writer.numbers)
  const unshared = contentsOriginOf(contents)?.unshared
  for (const [index, value] of contents.entries()) {
    writer.path.moveTo('index', index)
    if (isPrimitiveData(value)) writer.output.blocks(value)
    else if (typeof value === 'string' && value === unshared?.[index]) writer.unsharedString(value)
    else writer.value(value, boxing(value, index))
  }
}

/**
 * The list as a stream for Java's `ObjectInputStream`. A `LinkedList`, `ArrayDeque`, `Vector`, `Stack`
 * or `CopyOnWriteArrayList` is the JDK's class of that name, and any other list an `ArrayList`.
 * @throws SerializationError for a value that has no Java counterpart, or does not fit its place.
 */
export function writeObject(
  list: ReadonlyList<any>,
  options: WriteOptions = {},
): Uint8Array<ArrayBuffer> {
  if (!isList(list)) throw wrongType('a list', list)
  return writeStream('list', list, boxOfOptions(options), (writer) => writer.value(list))
}

/**
 * The values, one after another, as a stream for Java's `ObjectInputStream`. Primitive data that was
 * read is written as such, and any other `Uint8Array` as a `byte[]`.
 * @throws SerializationError for a value that has no Java counterpart, or does not fit its place.
 */
export function writeObjects(
  values: Iterable<unknown>,
  options: WriteOptions = {},
): Uint8Array<ArrayBuffer> {
  if (!isObject(values) || !(Symbol.iterator in values)) throw wrongType('an iterable', values)
  const numbers = boxOfOptions(options)
  const contents = Array.isArray(values) ? values : [...values]
  return writeStream('objects', contents, numbers, (writer) => writeContents(writer, contents))
}
