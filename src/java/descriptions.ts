// Reads class descriptions, each of which must be exactly that of a known class.

import { classNamed, type Field, type JavaClass } from './classes'
import type { Handles } from './handles'
import type { Input } from './input'
import * as java from './protocol'

/** A class's name as it should read in a message: an array's comes from the stream. */
export function shortened(name: string): string {
  return name.slice(0, 200)
}

/** The type of an object field is a string with a handle, like any element. */
function readFieldType(input: Input, handles: Handles): unknown {
  if (input.skip(java.REFERENCE)) return handles.value(handles.read())
  input.expect(java.STRING, "a field's type")
  return handles.value(handles.add('plain', input.text()))
}

function matchesField(input: Input, handles: Handles, [name, type]: Field): boolean {
  if (input.byte() !== type.charCodeAt(0) || input.text() !== name) return false
  return type.length === 1 || readFieldType(input, handles) === type
}

/** With a `child`, only its superclass will do, so false ones cannot exhaust the stack. */
export function readDescription(input: Input, handles: Handles, child?: JavaClass): JavaClass {
  const tag = input.byte()
  if (tag === java.REFERENCE) {
    const handle = handles.read()
    if (handles.kind(handle) !== 'description') input.refuse('expected a class')
    return checkDescent(input, handles.value(handle) as JavaClass, child)
  }
  if (tag === java.PROXY_CLASS_DESCRIPTION) input.refuse('proxy classes are not supported')
  if (tag !== java.CLASS_DESCRIPTION) input.refuse('expected a class')
  const name = input.text()
  const type = classNamed(name) ?? input.refuse(`class ${shortened(name)} is not supported`)
  checkDescent(input, type, child)
  handles.add('description', type)
  const serialVersion = input.long()
  const matches =
    serialVersion === (type.serialVersion ?? serialVersion) &&
    input.byte() === type.flags &&
    input.short() === type.fields.length &&
    type.fields.every((field) => matchesField(input, handles, field)) &&
    input.byte() === java.END_BLOCK_DATA
  if (!matches) input.refuse(`the description of ${shortened(name)} is not Java's`)
  if (type.parent) readDescription(input, handles, type)
  else if (input.byte() !== java.NULL) refuseSuperclass(input, type)
  return type
}

function checkDescent(input: Input, type: JavaClass, child: JavaClass | undefined): JavaClass {
  if (child && child.parent !== type) refuseSuperclass(input, child)
  return type
}

function refuseSuperclass(input: Input, { name }: JavaClass): never {
  input.refuse(`the superclass of ${shortened(name)} is not Java's`)
}
