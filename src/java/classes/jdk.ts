// The classes of the JDK that this package converts or makes, as a JVM describes them.

import {
  EXTERNALIZABLE,
  HAS_WRITE_METHOD,
  IS_ENUM,
  SERIALIZABLE,
  WRITES_BLOCKS,
} from '../bytes/protocol'
import type { ListClass } from '../core'
import { addBuiltIn, type JavaClass } from './java-class'

const PLAIN = SERIALIZABLE
const CUSTOM = SERIALIZABLE | HAS_WRITE_METHOD

const OBJECT = 'Ljava/lang/Object;'
const CLASS = 'Ljava/lang/Class;'
const COMPARATOR = { comparator: 'Ljava/util/Comparator;' }
const HASHING = { loadFactor: 'F', threshold: 'I' }

const inPackage =
  (prefix: string) =>
  (
    name: string,
    serialVersion: bigint,
    flags: number,
    fields: Record<string, string> = {},
    parent?: JavaClass,
  ): JavaClass =>
    addBuiltIn({
      name: prefix + name,
      serialVersion,
      flags,
      fields: Object.entries(fields),
      parent,
    })

const lang = inPackage('java.lang.')
const math = inPackage('java.math.')
const util = inPackage('java.util.')
const concurrent = inPackage('java.util.concurrent.')
const collections = inPackage('java.util.Collections$')
const sql = inPackage('java.sql.')
const array = inPackage('[')

const NUMBER = lang('Number', 0x86ac951d0b94e08bn, PLAIN)

export const BOOLEAN = lang('Boolean', 0xcd207280d59cfaeen, PLAIN, { value: 'Z' })
export const CHARACTER = lang('Character', 0x348b47d96b1a2678n, PLAIN, { value: 'C' })
export const BYTE = lang('Byte', 0x9c4e6084ee50f51cn, PLAIN, { value: 'B' }, NUMBER)
export const SHORT = lang('Short', 0x684d37133460da52n, PLAIN, { value: 'S' }, NUMBER)
export const INTEGER = lang('Integer', 0x12e2a0a4f7818738n, PLAIN, { value: 'I' }, NUMBER)
export const LONG = lang('Long', 0x3b8be490cc8f23dfn, PLAIN, { value: 'J' }, NUMBER)
export const FLOAT = lang('Float', 0xdaedc9a2db3cf0ecn, PLAIN, { value: 'F' }, NUMBER)
export const DOUBLE = lang('Double', 0x80b3c24a296bfb04n, PLAIN, { value: 'D' }, NUMBER)

export const STRING = lang('String', 0xa0f0a4387a3bb342n, PLAIN)
export const ENUM = lang('Enum', 0n, SERIALIZABLE | IS_ENUM)

export const OBJECT_ARRAY = array('Ljava.lang.Object;', 0x90ce589f1073296cn, PLAIN)
export const ENUM_ARRAY = array('Ljava.lang.Enum;', 0xa88dea2d33d22f98n, PLAIN)
export const BYTE_ARRAY = array('B', 0xacf317f8060854e0n, PLAIN)
export const SHORT_ARRAY = array('S', 0xef832e06e55db0fan, PLAIN)
export const INT_ARRAY = array('I', 0x4dba602676eab2a5n, PLAIN)
export const LONG_ARRAY = array('J', 0x782004b512b17593n, PLAIN)
export const FLOAT_ARRAY = array('F', 0x0b9c818922e00c42n, PLAIN)
export const DOUBLE_ARRAY = array('D', 0x3ea68c14ab635a1en, PLAIN)

export const ARRAY_LIST = util('ArrayList', 0x7881d21d99c7619dn, CUSTOM, { size: 'I' })
export const LINKED_LIST = util('LinkedList', 0x0c29535d4a608822n, CUSTOM)
export const ARRAY_DEQUE = util('ArrayDeque', 0x207cda2e240da08bn, CUSTOM)
export const COPY_ON_WRITE_LIST = concurrent('CopyOnWriteArrayList', 0x785d9fd546ab90c3n, CUSTOM)
export const VECTOR = util('Vector', 0xd9977d5b803baf01n, CUSTOM, {
  capacityIncrement: 'I',
  elementCount: 'I',
  elementData: `[${OBJECT}`,
})
export const STACK = util('Stack', 0x10fe2ac2bb09861dn, PLAIN, {}, VECTOR)

/** What each class of this package is written as. */
export const LISTS: Record<ListClass, JavaClass> = {
  ArrayList: ARRAY_LIST,
  LinkedList: LINKED_LIST,
  ArrayDeque: ARRAY_DEQUE,
  CopyOnWriteArrayList: COPY_ON_WRITE_LIST,
  Vector: VECTOR,
  Stack: STACK,
}

export const HASH_MAP = util('HashMap', 0x0507dac1c31660d1n, CUSTOM, HASHING)
// prettier-ignore
export const LINKED_HASH_MAP =
  util('LinkedHashMap', 0x34c04e5c106cc0fbn, PLAIN, { accessOrder: 'Z' }, HASH_MAP)
export const HASHTABLE = util('Hashtable', 0x13bb0f25214ae4b8n, CUSTOM, HASHING)
export const TREE_MAP = util('TreeMap', 0x0cc1f63e2d256ae6n, CUSTOM, COMPARATOR)
export const CONCURRENT_HASH_MAP = concurrent('ConcurrentHashMap', 0x6499de129d87293dn, CUSTOM, {
  segmentMask: 'I',
  segmentShift: 'I',
  segments: '[Ljava/util/concurrent/ConcurrentHashMap$Segment;',
})
// prettier-ignore
export const SKIP_LIST_MAP =
  concurrent('ConcurrentSkipListMap', 0x884675ae061146a7n, CUSTOM, COMPARATOR)

export const HASH_SET = util('HashSet', 0xba44859596b8b734n, CUSTOM)
export const LINKED_HASH_SET = util('LinkedHashSet', 0xd86cd75a95dd2a1en, PLAIN, {}, HASH_SET)
export const TREE_SET = util('TreeSet', 0xdd98509395ed875bn, CUSTOM)

export const ENUM_MAP = util('EnumMap', 0x065d7df7be907ca1n, CUSTOM, { keyType: CLASS })
/** What Java writes for an `EnumSet`. */
export const ENUM_SET = util('EnumSet$SerializationProxy', 0x0507d3db7654cad1n, PLAIN, {
  elementType: CLASS,
  elements: '[Ljava/lang/Enum;',
})

/** What Java writes for `List.of`, `Set.of`, `Map.of`, their `copyOf`, and `Stream.toList`. */
export const IMMUTABLE = util('CollSer', 0x578eabb63a1ba811n, CUSTOM, { tag: 'I' })

export const EMPTY_LIST = collections('EmptyList', 0x7ab817b43ca79eden, PLAIN)
export const EMPTY_SET = collections('EmptySet', 0x15f5721db403cb28n, PLAIN)
export const EMPTY_MAP = collections('EmptyMap', 0x593614855adce7d0n, PLAIN)
export const SINGLETON_LIST = collections('SingletonList', 0x2aef29103ca79b97n, PLAIN, {
  element: OBJECT,
})
export const SINGLETON_SET = collections('SingletonSet', 0x2c52419829c0b1bfn, PLAIN, {
  element: OBJECT,
})
export const SINGLETON_MAP = collections('SingletonMap', 0x9f230991717f6b91n, PLAIN, {
  k: OBJECT,
  v: OBJECT,
})
export const COPIES_LIST = collections('CopiesList', 0x26033c45b17003f8n, PLAIN, {
  n: 'I',
  element: OBJECT,
})

export const DATE = util('Date', 0x686a81014b597419n, CUSTOM)
export const SQL_DATE = sql('Date', 0x14fa46683f356697n, PLAIN, {}, DATE)
export const SQL_TIME = sql('Time', 0x74894a0dd932c471n, PLAIN, {}, DATE)
export const TIMESTAMP = sql('Timestamp', 0x2618d5c80153bf65n, PLAIN, { nanos: 'I' }, DATE)
export const UUID = util('UUID', 0xbc9903f7986d852fn, PLAIN, {
  leastSigBits: 'J',
  mostSigBits: 'J',
})
export const BIG_INTEGER = math(
  'BigInteger',
  0x8cfc9f1fa93bfb1dn,
  CUSTOM,
  {
    bitCount: 'I',
    bitLength: 'I',
    firstNonzeroByteNum: 'I',
    lowestSetBit: 'I',
    signum: 'I',
    magnitude: '[B',
  },
  NUMBER,
)
export const BIG_DECIMAL = math(
  'BigDecimal',
  0x54c71557f981284fn,
  CUSTOM,
  { scale: 'I', intVal: 'Ljava/math/BigInteger;' },
  NUMBER,
)

/** What Java writes for each value of `java.time`. */
// prettier-ignore
export const TIME =
  inPackage('java.time.')('Ser', 0x955d84ba1b2248b2n, EXTERNALIZABLE | WRITES_BLOCKS)
