// The Java classes that a stream may name, as a JVM describes them.

/** A name, and a type in the JVM's notation: `I`, or `Ljava/util/List;`. */
export type Field = readonly [name: string, type: string]

export interface JavaClass {
  readonly name: string
  /** Left out for an array class, whose version Java does not compare either. */
  readonly serialVersion?: bigint
  readonly flags: number
  readonly fields: readonly Field[]
  readonly parent?: JavaClass
}

const NOT_SERIALIZABLE = 0
const PLAIN = 2
/** Has a `writeObject` method, so its data ends with `END_BLOCK_DATA`. */
const CUSTOM = 3

const OBJECT = 'Ljava/lang/Object;'
const OBJECTS = `[${OBJECT}`
const COLLECTION = 'Ljava/util/Collection;'
const LIST = 'Ljava/util/List;'

const inPackage =
  (prefix: string) =>
  (
    name: string,
    serialVersion: bigint,
    flags: number,
    fields: Field[] = [],
    parent?: JavaClass,
  ): JavaClass => ({
    name: prefix + name,
    serialVersion,
    flags,
    fields,
    parent,
  })

const lang = inPackage('java.lang.')
const util = inPackage('java.util.')
const collections = inPackage('java.util.Collections$')

const NUMBER = lang('Number', 0x86ac951d0b94e08bn, PLAIN)

export const BOXES = {
  Boolean: lang('Boolean', 0xcd207280d59cfaeen, PLAIN, [['value', 'Z']]),
  Character: lang('Character', 0x348b47d96b1a2678n, PLAIN, [['value', 'C']]),
  Byte: lang('Byte', 0x9c4e6084ee50f51cn, PLAIN, [['value', 'B']], NUMBER),
  Short: lang('Short', 0x684d37133460da52n, PLAIN, [['value', 'S']], NUMBER),
  Integer: lang('Integer', 0x12e2a0a4f7818738n, PLAIN, [['value', 'I']], NUMBER),
  Long: lang('Long', 0x3b8be490cc8f23dfn, PLAIN, [['value', 'J']], NUMBER),
  Float: lang('Float', 0xdaedc9a2db3cf0ecn, PLAIN, [['value', 'F']], NUMBER),
  Double: lang('Double', 0x80b3c24a296bfb04n, PLAIN, [['value', 'D']], NUMBER),
}

/** The lists that travel both ways. */
export const LISTS = {
  ArrayList: util('ArrayList', 0x7881d21d99c7619dn, CUSTOM, [['size', 'I']]),
  LinkedList: util('LinkedList', 0x0c29535d4a608822n, CUSTOM),
  CopyOnWriteArrayList: util('concurrent.CopyOnWriteArrayList', 0x785d9fd546ab90c3n, CUSTOM),
  Vector: util('Vector', 0xd9977d5b803baf01n, CUSTOM, [
    ['capacityIncrement', 'I'],
    ['elementCount', 'I'],
    ['elementData', OBJECTS],
  ]),
}

const UNMODIFIABLE = collections('UnmodifiableCollection', 0x19420080cb5ef71en, PLAIN, [
  ['c', COLLECTION],
])
const SYNCHRONIZED = collections('SynchronizedCollection', 0x2a61f84d099c99b5n, CUSTOM, [
  ['c', COLLECTION],
  ['mutex', OBJECT],
])
const CHECKED = collections('CheckedCollection', 0x15e96dfd18e6cc6fn, PLAIN, [
  ['c', COLLECTION],
  ['type', 'Ljava/lang/Class;'],
  ['zeroLengthElementArray', OBJECTS],
])

function wrapper(name: string, serialVersion: bigint, parent: JavaClass): JavaClass {
  return collections(name, serialVersion, parent.flags, [['list', LIST]], parent)
}

const CHECKED_LIST = wrapper('CheckedList', 0x00e7ce7692c45f7cn, CHECKED)

/**
 * The lists that are only read. Java writes the `RandomAccess` kinds of the unmodifiable and
 * synchronized wrappers as the plain ones.
 */
export const OTHER_LISTS = {
  stack: util('Stack', 0x10fe2ac2bb09861dn, PLAIN, [], LISTS.Vector),
  asList: util('Arrays$ArrayList', 0xd9a43cbecd8806d2n, PLAIN, [['a', OBJECTS]]),
  /** What Java writes for `List.of`, `List.copyOf` and `Stream.toList`, and for sets and maps. */
  immutable: util('CollSer', 0x578eabb63a1ba811n, CUSTOM, [['tag', 'I']]),
  empty: collections('EmptyList', 0x7ab817b43ca79eden, PLAIN),
  singleton: collections('SingletonList', 0x2aef29103ca79b97n, PLAIN, [['element', OBJECT]]),
  copies: collections('CopiesList', 0x26033c45b17003f8n, PLAIN, [
    ['n', 'I'],
    ['element', OBJECT],
  ]),
  unmodifiable: wrapper('UnmodifiableList', 0xfc0f2531b5ec8e10n, UNMODIFIABLE),
  synchronized: wrapper('SynchronizedList', 0x9463efe38344107cn, SYNCHRONIZED),
  checked: CHECKED_LIST,
  checkedArray: collections(
    'CheckedRandomAccessList',
    0x16bc0e55a2d7f2f1n,
    PLAIN,
    [],
    CHECKED_LIST,
  ),
}

export const OBJECT_ARRAY: JavaClass = {
  name: '[Ljava.lang.Object;',
  serialVersion: 0x90ce589f1073296cn,
  flags: PLAIN,
  fields: [],
}

/** Never an object's own class: a superclass, or the element type that a checked list names. */
const MENTIONED = [
  NUMBER,
  UNMODIFIABLE,
  SYNCHRONIZED,
  CHECKED,
  lang('String', 0xa0f0a4387a3bb342n, PLAIN),
  lang('Object', 0n, NOT_SERIALIZABLE),
  util('List', 0n, NOT_SERIALIZABLE),
]

const BY_NAME = new Map(
  [BOXES, LISTS, OTHER_LISTS, MENTIONED]
    .flatMap((group): JavaClass[] => Object.values(group))
    .map((type) => [type.name, type]),
)

/** An array of objects of any class: each of its elements names its own. */
export function isArrayClass(name: string): boolean {
  return name.startsWith('[L')
}

export function classNamed(name: string): JavaClass | undefined {
  return isArrayClass(name) ? { name, flags: PLAIN, fields: [] } : BY_NAME.get(name)
}
